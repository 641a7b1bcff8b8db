package tree

// Merging is the steps of SmallToLarge. Meet and Drop may be nil.
type Merging struct {
	Add, Remove, Visit func(v int)
	Meet               func(top int, group []int)
	Drop               func(v int) bool
}

// SmallToLarge visits every vertex while the bag holds its subtree. The steps know a position
// by its name, usually its vertex, and only those with a name below items ever enter the bag.
//
// It goes through the preorder backward. A vertex's heavy child is then the position just done, and
// is still in the bag; its light subtrees were done, and emptied out, before that.
func (l *Layout) SmallToLarge(names []int32, items int, steps Merging) {
	m := merger{Merging: steps, shape: l, names: names, items: int32(items)}
	if m.Drop != nil {
		m.dropped = make([]bool, len(l.Pos))
	}
	for pos := int32(len(l.Pos)) - 1; pos >= 0; pos-- {
		v, end := int(names[pos]), l.End(pos)
		lights := end
		if pos+1 < end {
			lights = l.End(pos + 1)
		}
		if m.Meet != nil {
			m.meetAndAdd(v, pos, pos+1)
			for ; lights < end; lights = l.End(lights) {
				m.meetAndAdd(v, lights, l.End(lights))
			}
		} else if v < items {
			m.Add(v)
		}
		if lights < end {
			m.each(lights, end, m.Add)
		}
		m.Visit(v)
		drop := m.Drop != nil && m.Drop(v)
		if drop || l.Link(pos).Top == pos {
			m.each(pos, end, m.Remove)
		}
		if drop {
			m.dropped[pos] = true
		}
	}
}

type merger struct {
	Merging
	shape   *Layout
	names   []int32
	items   int32
	dropped []bool // by position; nil if nothing can be dropped
	group   []int
}

// meetAndAdd shows what is left at positions [lo, hi), and then adds it to the bag.
func (m *merger) meetAndAdd(top int, lo, hi int32) {
	m.group = m.group[:0]
	m.each(lo, hi, func(v int) { m.group = append(m.group, v) })
	if len(m.group) > 0 {
		m.Meet(top, m.group)
		m.each(lo, hi, m.Add)
	}
}

// each visits the items at positions [lo, hi) that are in no dropped subtree.
func (m *merger) each(lo, hi int32, visit func(v int)) {
	for pos := lo; pos < hi; pos++ {
		if m.dropped != nil && m.dropped[pos] {
			pos = m.shape.End(pos) - 1
		} else if v := m.names[pos]; v < m.items {
			visit(int(v))
		}
	}
}
