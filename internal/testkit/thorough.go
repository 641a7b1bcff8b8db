package testkit

import (
	"os"
	"testing"
)

// IsThorough reports whether the checks that build many programs are wanted. They would take most of
// a first go test, so they run only where CPGRAPH_THOROUGH is set, as .ci/run sets it.
func IsThorough() bool { return os.Getenv("CPGRAPH_THOROUGH") != "" }

// ThoroughAfter skips row i of a slow table unless it is among the first few, or the run is thorough.
func ThoroughAfter(t *testing.T, i, few int) {
	if i >= few && !IsThorough() {
		t.Skip("runs where CPGRAPH_THOROUGH is set")
	}
}
