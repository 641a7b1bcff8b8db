package testkit

import (
	"os"
	"testing"
)

// IsThorough reports whether the checks that build many programs or huge inputs are wanted. They would take
// most of a first go test, so they run only where CPGRAPH_THOROUGH is set, as .ci/run sets it.
func IsThorough() bool { return os.Getenv("CPGRAPH_THOROUGH") != "" }

// Thorough skips a test unless the run is thorough.
func Thorough(t *testing.T) {
	if !IsThorough() {
		t.Skip("runs where CPGRAPH_THOROUGH is set")
	}
}

// ThoroughAfter is Thorough for row i of a slow table, unless that is among the first few.
func ThoroughAfter(t *testing.T, i, few int) {
	if i >= few {
		Thorough(t)
	}
}
