package unionfind

// Compiling the generic code here once lets users' packages inline the core, as hld/inline.go explains.
var _ = func() { _, _ = NewValued[int], NewPotentials[int] }
