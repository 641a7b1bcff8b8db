package flow_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/toolbox/flow"
)

func TestTheLimitsOfCostsAreExact(t *testing.T) {
	const tooCostly = 1 << 62 // for edges that can carry nothing
	for name, solver := range map[string]struct {
		limit int64
		solve func(cost int64) (int64, error)
	}{
		"CostNetwork": {1 << 60, func(cost int64) (int64, error) {
			g := testkit.Must(flow.NewCostNetwork[int64](2, 0, 1))
			testkit.Must(g.AddEdge(0, 1, 1, cost))
			testkit.Must(g.AddEdge(0, 1, 0, tooCostly))
			price, err := g.Cheapest()
			return price.Cost, err
		}},
		"BoundedNetwork": {1 << 60, func(cost int64) (int64, error) {
			g := testkit.Must(flow.NewBoundedNetwork[int64](2))
			testkit.Must(g.AddEdge(0, 1, 0, 1, cost))
			testkit.Must(g.AddEdge(0, 1, 0, 0, tooCostly))
			testkit.Must(g.AddEdge(1, 0, 1, 1, 0))
			_, err := g.Cheapest()
			total, _ := g.Cost()
			return total, err
		}},
		"AssignAllowed": {1 << 58, func(cost int64) (int64, error) {
			assignment, _, err := flow.AssignAllowed([][]int64{{tooCostly, cost}}, func(_, column int) bool { return column == 1 })
			return assignment.Cost, err
		}},
	} {
		for _, sign := range []int64{1, -1} {
			assert.Equal(t, sign*solver.limit, testkit.Must(solver.solve(sign*solver.limit)), name)
			assert.ErrorIs(t, testkit.Err(solver.solve(sign*(solver.limit+1))), flow.ErrOverflow, name)
		}
	}
}
