package playback

import (
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/exact"
)

type point = [2]float64

// region is the picture of a problem in two activities, within a box from Low to High.
type region struct {
	Axes    [2]int     `json:"axes"` // the activities' labels
	Low     point      `json:"low"`
	High    point      `json:"high"`
	Corners []point    `json:"corners"` // none if nothing is feasible
	Lines   []boundary `json:"lines"`
	Path    []point    `json:"path"` // at the start, and after each pivot
}

type boundary struct {
	Label int      `json:"label"`
	Ends  [2]point `json:"ends"`
}

// halfPlane is where a·x + b·y + c is not negative.
type halfPlane struct{ a, b, c float64 }

func (h halfPlane) at(p point) float64 { return h.a*p[0] + h.b*p[1] + h.c }

func (r *recorder) hasRegion() bool { return r.Columns == 3 && r.Rows > 1 }

func (r *recorder) extendPath(p emulator.Pivot) {
	r.basis.Exchange(check.StandardPlace(r.d, p))
	var levels point
	for i, variable := range r.basis.RowVariable {
		if variable < len(levels) {
			levels[variable] = exact.Float(exact.Of(p.Table.A[r.d.Setup.Layout.MachineRow(i, r.Rows)][2]))
		}
	}
	r.path = append(r.path, levels)
}

func (r *recorder) region() *region {
	if !r.hasRegion() {
		return nil
	}
	p := r.d.Matrix()
	g := &region{Axes: [2]int{p.Label(0), p.Label(1)}, Path: r.path, Lines: []boundary{}}
	var planes []halfPlane
	for _, row := range p.A[:p.Constraints()] {
		planes = append(planes, halfPlane{exact.Float(row[0]), exact.Float(row[1]), exact.Float(row[2])})
	}
	g.frame(planes)
	box := rectangle(g.Low, g.High)
	g.Corners = feasiblePart(box, planes)
	for i, plane := range planes {
		if _, crossings := clip(box, plane); len(crossings) == 2 {
			g.Lines = append(g.Lines, boundary{p.RowLabels[i], [2]point(crossings)})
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
func (g *region) frame(planes []halfPlane) {
	var intercepts []point
	far := 1.0
	for _, h := range planes {
		for axis, slope := range [2]float64{h.a, h.b} {
			var p point
			if p[axis] = -h.c / slope; slope != 0 && p[axis] > 0 {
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
