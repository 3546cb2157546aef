package fractions

import (
	"horocycle/algorithms/cutting"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/topic"
	"horocycle/render/camera"
)

// flight returns the camera that starts from a view, and then holds the first line of each run.
func (w way) flight(first func(camera.Size) camera.View) func(topic.Moment) camera.View {
	return func(now topic.Moment) camera.View {
		return now.Fly(w.steps(), func(k int) camera.View {
			if k == 0 || k == 1 && w.Runs[0].Length.Sign() == 0 {
				return first(now.Size)
			}

			run := w.Runs[k-1]
			return viewOfLine(run.Pivot, run.Mediant(run.Length), now.Size)
		})
	}
}

// viewOfLine holds a Farey line, or if that is vertical the triangle after it.
func viewOfLine(pivot, mediant cutting.Vertex, size camera.Size) camera.View {
	prec := 2*max(vertexBits(pivot), vertexBits(mediant)) + 128
	value := func(v cutting.Vertex) precise.Real { return precise.FromInt(v.P, prec).Quo(precise.FromInt(v.Q, prec)) }
	aspect := float64(size.W) / float64(size.H)

	if pivot.Q.Sign() == 0 {
		middle := value(mediant).Plus(float64(pivot.P.Sign()) / 2)
		return camera.Above(middle, precise.FromFloat(max(2, 1.6*aspect), 64), size)
	}

	a, b := value(pivot), value(mediant)
	return camera.Above(a.Add(b).Shift(-1), a.Sub(b).Abs().Times(max(1.3, 0.8*aspect)), size)
}

// viewOfSpan holds a stretch of the axis, and above it a share of its length.
func viewOfSpan(a, b precise.Real, height float64, size camera.Size) camera.View {
	aspect := float64(size.W) / float64(size.H)
	return camera.Above(a.Add(b).Shift(-1), a.Sub(b).Abs().Times(max(1.2, 1.25*height*aspect)), size)
}

// viewFromAxis holds the imaginary axis and the triangles that lead from it to the end.
func (w way) viewFromAxis(size camera.Size) camera.View {
	far := precise.FromFloat(1, 64)
	if len(w.Runs) > 0 {
		far = precise.FromInt(w.Runs[0].Length, 64).Plus(1)
		if w.isLast(0) {
			far = far.Plus(-0.5)
		}
	}

	height := max(0.5, 1.3/max(1, far.Float()))
	return viewOfSpan(precise.Real{}, far.Times(float64(w.Pivot.P.Sign())), height, size)
}
