package spanning

// As in package hld, compiling the generic code here once lets users' packages inline the core's
// small functions. No program keeps this.
var _ = func() { _, _, _ = MinimumArborescence[int], SteinerTree[int], SteinerWeights[int] }
