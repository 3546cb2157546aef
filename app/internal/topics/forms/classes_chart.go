package forms

import (
	"context"
	"math"

	"horocycle/algorithms/classes"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/render/chart"
	"horocycle/render/scene"
)

// censusKey names all the classes of a group up to a trace, in the cache.
type censusKey struct {
	group hecke.Group
	top   int64
}

// classCharts counts the classes up to the trace that was asked for, within bounds
// that keep a chart both worth seeing and quick.
func classCharts(q topic.Question, list classList) []topic.Charted {
	const leastTrace, greatestTrace = 30, 300

	top := int64(max(leastTrace, min(greatestTrace, list.top)))
	charted := func(title string, draw func(all []classes.Class) chart.Chart) topic.Charted {
		return topic.Charted{Title: title, At: func(ctx context.Context, _ float64) (chart.Chart, error) {
			all, err := topic.Remember(q.Cache, censusKey{group: q.Group, top: top}, func() ([]classes.Class, error) {
				found, _, err := classes.UpTo(ctx, q.Group, q.Group.Int(top*top-4), mostClasses)
				return found, err
			})
			return draw(all), err
		}}
	}

	geodesics := charted("Geodesics", primeGeodesicChart)
	if !q.Group.IsModular() {
		return []topic.Charted{geodesics}
	}

	classNumbers := charted("h(d)", func(all []classes.Class) chart.Chart {
		return classNumberChart(all, int(list.top))
	})
	return []topic.Charted{classNumbers, geodesics}
}

func classNumberChart(all []classes.Class, currentTrace int) chart.Chart {
	const firstTrace = 3

	var points []chart.Point
	for _, c := range all {
		if len(points) == 0 || points[len(points)-1].X != c.Trace {
			points = append(points, chart.Point{X: c.Trace})
		}
		points[len(points)-1].Y++
	}

	return chart.Chart{
		X:       chart.Axis{Label: `\text{trace }d`, Whole: true},
		Y:       chart.Axis{Whole: true},
		Series:  []chart.Series{{Name: "h(d)", Points: points, Role: scene.Structure, Dots: true}},
		Current: sketch.ChartPoint(points, currentTrace-firstTrace),
	}
}

// primeGeodesicChart sets the count of primitive geodesics against li(e^length).
func primeGeodesicChart(all []classes.Class) chart.Chart {
	const leastStep = 0.01 // between the lengths at which the count is drawn

	var counted, expected []chart.Point
	count := 0.0
	for _, c := range all {
		if c.Level > 1 {
			continue
		}

		length := c.Length()
		if len(counted) == 0 || length > counted[len(counted)-1].X+leastStep {
			if len(counted) > 0 { // the foot of the stair
				counted = append(counted, chart.Point{X: length, Y: math.Log10(count)})
			}
			counted = append(counted, chart.Point{X: length})
			expected = append(expected, chart.Point{X: length, Y: math.Log10(classes.ExpectedGeodesics(length))})
		}

		count++
		counted[len(counted)-1].Y = math.Log10(count)
	}

	return chart.Chart{
		X: chart.Axis{Label: `\text{length }l`},
		Y: chart.Axis{Logarithmic: true},
		Series: []chart.Series{
			{Name: `\text{primitive, up to }l`, Points: counted, Role: scene.Structure, Joined: true},
			{Name: `\text{li}(e^l)`, Points: expected, Role: scene.Trail, Dashed: true},
		},
	}
}
