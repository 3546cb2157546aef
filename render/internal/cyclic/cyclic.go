// Package cyclic colours a pixel by a palette that repeats, and smooths away what is too fine for the pixels. It is
// the law that the package palette and the kernels share.
package cyclic

import (
	"image/color"
	"math"
)

// WheelSize is the number of colours round the circle. Neighbours differ by less than 1/255.
const WheelSize = 2048

// Wheel is the colours round the circle, from the angle 0.
type Wheel [WheelSize]color.RGBA

// A slope is the change of log f across a pixel. The hues fade between these two, well before the direction of
// turning is lost at π.
const ClearHue, LostHue = 0.7, 2.5

// Teeth fade between these numbers of them to a pixel.
const ClearTeeth, LostTeeth = 1.0 / 7, 1 / 2.4

// Lag is the share of a tooth by which each edge comes late. Toward a cusp many functions tend to 1, and others are
// real throughout. On an edge they would flicker with the rounding.
const Lag = 0.01

// LeastSlope keeps an edge's width from 0.
const LeastSlope = 1e-20

// ContourDepth is the share of brightness that a contour takes.
const ContourDepth = 0.2

// The contours of a palette that is not cyclic have faded to half where ln|f| is ContourReach, or they would crowd
// without end toward every cusp. They are moved by a Hair, for the same reason as the [Lag].
const ContourReach, Hair = 12, 1e-9

// Harmless is the greatest error of log f that a cyclic palette does not show.
const Harmless = 0.008

// The numbers of contours in a unit of ln|f|, and in a radian.
const PerLog, PerRadian = 1 / math.Ln2, 6 / math.Pi

var (
	// StepDepth is the share of each channel that a step takes. Green loses most, or the shadow of yellow were olive.
	StepDepth = [3]float64{0.29, 0.385, 0.30}

	// Calm is what the hues fade to: near their mean, but no grey, which stands for the unknown.
	Calm = [3]float64{128, 116, 146}

	// Night is what Calm deepens to as the slope grows without end.
	Night = [3]float64{36, 32, 78}
)

// Shader is a cyclic palette with its steps and contours.
type Shader struct {
	Wheel          *Wheel
	PerStep        float64 // steps in a unit of ln|f|, or 0 for none
	Climb          float64 // if not 0, the hue ignores the argument, and makes so many turns in a unit of ln|f|
	Modulus, Phase bool    // the contours
	Sharpness      float64 // an edge's width, in pixels
}

// HueRate returns how much faster than log f the hue turns.
func (s *Shader) HueRate() float64 {
	if s.Climb != 0 {
		return 2 * math.Pi * s.Climb
	}
	return 1
}

// Color returns the colour of a pixel with the given ln|f|, arg f/2π and slope.
// An argument of NaN is one that turns too fast to be told.
func (s *Shader) Color(logModulus, turns, slope float64) color.RGBA {
	if math.IsInf(logModulus, 0) || math.IsNaN(turns) {
		logModulus, turns, slope = 0, 0, math.MaxFloat32
	}
	slope = max(slope, LeastSlope)

	step, brightness := 0.0, 1.0
	if s.PerStep != 0 {
		step = s.fall(logModulus, slope, s.PerStep)
	}
	if s.Modulus {
		brightness *= 1 - ContourDepth*s.fall(logModulus, slope, PerLog)
	}
	if s.Phase {
		brightness *= 1 - ContourDepth*s.fall(2*math.Pi*turns, slope, PerRadian)
	}

	if s.Climb != 0 {
		turns = logModulus * s.Climb
	}
	hue := s.Wheel[int((turns-math.Floor(turns))*WheelSize+0.5)&(WheelSize-1)]
	channels := [3]float64{float64(hue.R), float64(hue.G), float64(hue.B)}

	if rate := slope * s.HueRate(); rate > ClearHue {
		lost, deep := min(1, (rate-ClearHue)/(LostHue-ClearHue)), max(0, 1-LostHue/rate)
		for k := range channels {
			channels[k] += lost*(Calm[k]-channels[k]) + deep*(Night[k]-Calm[k])
		}
	}

	lit := func(k int) uint8 { return uint8(channels[k]*brightness*(1-step*StepDepth[k]) + 0.5) }
	return color.RGBA{lit(0), lit(1), lit(2), 255}
}

// fall is a sawtooth in x, which falls from 1 to 0 perUnit times in a unit, averaged over a pixel across which x
// changes by slope. It fades to its mean as the teeth grow too narrow to draw.
func (s *Shader) fall(x, slope, perUnit float64) float64 {
	teeth := slope * perUnit
	if teeth >= LostTeeth {
		return 0.5
	}

	level, width := x*perUnit-Lag, teeth*s.Sharpness
	past := level - math.Floor(level+0.5) // the nearest edge
	height := -past
	if past >= width/2 {
		height++
	} else if past > -width/2 {
		height += 0.5 + past/width
	}

	if teeth > ClearTeeth {
		height += (0.5 - height) * (teeth - ClearTeeth) * (1 / (LostTeeth - ClearTeeth))
	}
	return height
}
