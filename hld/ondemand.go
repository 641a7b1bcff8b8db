package hld

import (
	"sync"
	"sync/atomic"
)

// onDemand is a value that is built once, by whichever reader first needs it. If a user's function
// panics on the way, the value stays zero and the next reader tries again, as with sync.Once none would.
type onDemand[T any] struct {
	isBuilt  uint32 // atomic.Bool is too new for Go 1.18
	building sync.Mutex
	value    T
}

func (d *onDemand[T]) isMissing() bool { return atomic.LoadUint32(&d.isBuilt) == 0 }

func (d *onDemand[T]) get(build func() T) T {
	if d.isMissing() {
		d.buildOnce(build)
	}
	return d.value
}

func (d *onDemand[T]) buildOnce(build func() T) {
	d.building.Lock()
	defer d.building.Unlock()
	if d.isBuilt == 0 {
		d.value = build()
		atomic.StoreUint32(&d.isBuilt, 1)
	}
}
