package adjacency

// Groups holds the items with key k in Items[Start[k]:Start[k+1]], in rising order.
type Groups struct {
	Start []int32
	Items []int32
}

// GroupBy sorts the indices of keys into count groups. Items with a negative key are left out.
func GroupBy(count int, keys []int32) Groups {
	start := make([]int32, count+1)
	for _, key := range keys {
		if key >= 0 {
			start[key]++
		}
	}
	items := make([]int32, accumulate(start))
	for item := len(keys) - 1; item >= 0; item-- {
		if key := keys[item]; key >= 0 {
			start[key]--
			items[start[key]] = int32(item)
		}
	}
	return Groups{start, items}
}

// Of returns the items with the given key.
func (g Groups) Of(key int) []int32 {
	return g.Items[g.Start[key]:g.Start[key+1]]
}

// accumulate turns group sizes into group ends and returns the total.
// Filling each group from its end then leaves the group starts.
func accumulate(sizes []int32) int32 {
	var total int32
	for i, size := range sizes {
		total += size
		sizes[i] = total
	}
	return total
}
