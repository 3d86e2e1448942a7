package playback

import (
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
)

type point = [2]float64

// Region is the picture of a problem in two activities, within a box from Low to High.
type Region struct {
	Axes    [2]int     `json:"axes"` // the activities' labels
	Low     point      `json:"low"`
	High    point      `json:"high"`
	Corners []point    `json:"corners"` // none if no plan is allowed
	Lines   []Boundary `json:"lines"`
	Path    []point    `json:"path"` // at the start, and after each pivot
	// Objective has a, b and c of the model's own objective, a·x + b·y + c.
	Objective [3]float64 `json:"objective"`
	// ObjectiveName is empty if the objective has none.
	ObjectiveName string `json:"objectiveName"`
}

// Boundary is the line of one constraint.
type Boundary struct {
	Label int      `json:"label"`
	Ends  [2]point `json:"ends"`
}

// halfPlane is where a·x + b·y + c is not negative.
type halfPlane struct{ a, b, c float64 }

func (h halfPlane) at(p point) float64 { return h.a*p[0] + h.b*p[1] + h.c }

// route follows the levels of two activities from pivot to pivot. It does nothing for any other problem.
type route struct {
	deck  *intake.Deck
	basis exact.Basis
	path  []point
}

func newRoute(d *intake.Deck) *route {
	return &route{d, exact.FirstBasis(d.Size.Rows-1, d.Size.Columns-1), []point{{0, 0}}}
}

func (r *route) isPlane() bool { return r.deck.Size.Columns == 3 && r.deck.Size.Rows > 1 }

func (r *route) add(pivot emulator.Pivot) {
	if !r.isPlane() {
		return
	}
	r.basis.Exchange(check.StandardPlace(r.deck, pivot))
	var levels point
	for i, variable := range r.basis.RowVariable {
		if variable < len(levels) {
			row := pivot.Table.A[r.deck.Setup.Layout.MachineRow(i, r.deck.Size.Rows)]
			levels[variable] = exact.Float(exact.Of(row[2]))
		}
	}
	r.path = append(r.path, levels)
}

func (r *route) region(p *exact.Problem, names *legend.Legend) *Region {
	if !r.isPlane() {
		return nil
	}
	g := &Region{Axes: [2]int{p.Label(0), p.Label(1)}, Path: r.path, Lines: []Boundary{}}
	model := names.Model(p)
	g.ObjectiveName = model.Objective
	for j, value := range p.A[p.Constraints()] {
		g.Objective[j] = exact.Float(model.Own(p.Shown(p.Constraints(), value)))
	}
	var planes []halfPlane
	for _, row := range p.A[:p.Constraints()] {
		planes = append(planes, halfPlane{exact.Float(row[0]), exact.Float(row[1]), exact.Float(row[2])})
	}
	g.frame(planes)
	box := rectangle(g.Low, g.High)
	g.Corners = feasiblePart(box, planes)
	for i, plane := range planes {
		_, crossings := clip(box, plane)
		if len(crossings) == 2 {
			g.Lines = append(g.Lines, Boundary{p.RowLabels[i], [2]point(crossings)})
		}
	}
	return g
}

func rectangle(low, high point) []point {
	return []point{low, {high[0], low[1]}, high, {low[0], high[1]}}
}

func feasiblePart(polygon []point, planes []halfPlane) []point {
	for _, plane := range append([]halfPlane{{a: 1}, {b: 1}}, planes...) {
		polygon, _ = clip(polygon, plane)
	}
	return polygon
}

// frame chooses a box that holds the path and the region's corners or, where there is no region, the constraints.
func (g *Region) frame(planes []halfPlane) {
	var intercepts []point
	far := 1.0
	for _, h := range planes {
		for axis, slope := range [2]float64{h.a, h.b} {
			var p point
			p[axis] = -h.c / slope
			if slope != 0 && p[axis] > 0 {
				intercepts, far = append(intercepts, p), max(far, 1000*p[axis])
			}
		}
	}
	corners := feasiblePart(rectangle(point{}, point{far, far}), planes)
	if len(corners) == 0 {
		corners = intercepts
	}
	// A region without end is cut off by the far box, which makes no true corners.
	corners = slices.DeleteFunc(corners, func(p point) bool { return max(p[0], p[1]) > far/2 })
	for _, p := range slices.Concat(g.Path, corners) {
		for axis, value := range p {
			g.Low[axis], g.High[axis] = min(g.Low[axis], value), max(g.High[axis], value)
		}
	}
	for axis := range g.High {
		span := g.High[axis] - g.Low[axis]
		if span == 0 {
			span = 5 * max(g.High[0], g.High[1], 1)
		}
		g.High[axis] += span / 5
		g.Low[axis] *= 1.2
	}
}

// clip cuts a convex polygon to a half-plane, and also returns where the two boundaries cross.
func clip(polygon []point, h halfPlane) (kept, crossings []point) {
	kept = []point{}
	for i, p := range polygon {
		q := polygon[(i+1)%len(polygon)]
		if h.at(p) >= 0 {
			kept = append(kept, p)
		}
		if (h.at(p) >= 0) != (h.at(q) >= 0) {
			t := h.at(p) / (h.at(p) - h.at(q))
			crossing := point{p[0] + t*(q[0]-p[0]), p[1] + t*(q[1]-p[1])}
			kept, crossings = append(kept, crossing), append(crossings, crossing)
		}
	}
	return kept, crossings
}
