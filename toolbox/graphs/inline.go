package graphs

// Compiling the generic code here once lets users' packages inline the core, as hld/inline.go explains.
var _ = func() { _, _, _, _ = ShortestPaths[int], NewAllPairs[int], KShortestWalks[int], ShortestCycle[int] }
