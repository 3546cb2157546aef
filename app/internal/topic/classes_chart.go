package topic

import (
	"context"
	"math"
	"sync"

	"horocycle/algorithms/classes"
	"horocycle/render/chart"
	"horocycle/render/scene"
)

// classCharts counts the classes up to the trace that was asked for, within bounds
// that keep a chart both worth seeing and quick.
func (r Request) classCharts(list classList) []Charted {
	const leastTrace, greatestTrace = 30, 300
	top := int64(max(leastTrace, min(greatestTrace, list.top)))
	all := sync.OnceValue(func() []classes.Class {
		found, _, _ := classes.UpTo(context.Background(), r.Group, r.Group.Int(top*top-4), mostClasses)
		return found
	})
	charts := []Charted{{"Geodesics", func(float64) chart.Chart { return primeGeodesics(all()) }}}
	if r.Group.IsModular() {
		charts = append([]Charted{{"h(d)", func(float64) chart.Chart { return classNumbers(all(), int(list.top)) }}}, charts...)
	}
	return charts
}

func classNumbers(all []classes.Class, current int) chart.Chart {
	var points []chart.Point
	for _, c := range all {
		if len(points) == 0 || points[len(points)-1].X != c.Trace {
			points = append(points, chart.Point{X: c.Trace})
		}
		points[len(points)-1].Y++
	}
	return chart.Chart{
		X: chart.Axis{Label: `\text{trace }d`, Whole: true}, Y: chart.Axis{Whole: true}, Current: pointAt(points, current-3),
		Series: []chart.Series{{Name: "h(d)", Points: points, Role: scene.Structure, Dots: true}},
	}
}

// primeGeodesics sets the count of primitive geodesics against li(e^length), as the prime geodesic theorem has it.
func primeGeodesics(all []classes.Class) chart.Chart {
	var counted, expected []chart.Point
	count := 0.0
	for _, c := range all {
		if c.Level > 1 {
			continue
		}
		if n := len(counted); n == 0 || c.Length() > counted[n-1].X+0.01 {
			if n > 0 {
				counted = append(counted, chart.Point{X: c.Length(), Y: math.Log10(count)})
			}
			counted, expected = append(counted, chart.Point{X: c.Length()}), append(expected, chart.Point{X: c.Length(), Y: math.Log10(exponentialIntegral(c.Length()))})
		}
		count++
		counted[len(counted)-1].Y = math.Log10(count)
	}
	return chart.Chart{X: chart.Axis{Label: `\text{length }l`}, Y: chart.Axis{Logarithmic: true}, Series: []chart.Series{
		{Name: `\text{primitive, up to }l`, Points: counted, Role: scene.Structure, Joined: true},
		{Name: `\text{li}(e^l)`, Points: expected, Role: scene.Trail, Dashed: true},
	}}
}

// exponentialIntegral returns li(eˣ) = γ + ln x + Σ xᵏ/(k·k!), for x up to about 30.
func exponentialIntegral(x float64) float64 {
	const gamma = 0.5772156649015329
	sum, term := gamma+math.Log(x), 1.0
	for k := 1.0; k < 120; k++ {
		term *= x / k
		sum += term / k
	}
	return sum
}
