package chart

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
)

// spaced leaves out each tick that is within a gap of the last, where on a low chart their labels would overlap.
func spaced(ticks []plot.Tick, gap float64) []plot.Tick {
	var kept []plot.Tick
	for _, tick := range ticks {
		if len(kept) == 0 || tick.Value-kept[len(kept)-1].Value >= gap {
			kept = append(kept, tick)
		}
	}
	return kept
}

// ticks returns about five round values.
func (a Axis) ticks(low, high float64, zeroOnFloor bool) (ticks []plot.Tick) {
	const most = 12

	if zeroOnFloor {
		ticks = append(ticks, plot.Tick{Value: low, Label: "0"})
		low += (high - low) / 12
	}
	if a.Logarithmic && high-low < 2 {
		return append(ticks, ticksInDecades(low, high)...)
	}

	step := math.Pow(10, math.Floor(math.Log10((high-low)/5)))
	for _, factor := range []float64{2, 2.5, 2} {
		if (high-low)/step > 6 {
			step *= factor
		}
	}
	if a.Logarithmic || a.Whole {
		step = max(1, step)
	}

	for n := math.Ceil(low / step); n*step <= high && len(ticks) < most; n++ {
		tick := plot.Tick{Value: n * step, Label: number(n * step)}
		if a.Logarithmic {
			tick.Label = powerOfTen(1, n*step)
		}
		ticks = append(ticks, tick)
	}
	return ticks
}

// ticksInDecades returns 1, 2 and 5 times each power of ten, between two logarithms that are less than 2 apart.
func ticksInDecades(low, high float64) (ticks []plot.Tick) {
	for decade := range 3 {
		power := math.Floor(low) + float64(decade)
		for _, lead := range []float64{1, 2, 5} {
			if at := power + math.Log10(lead); low <= at && at <= high {
				ticks = append(ticks, plot.Tick{Value: at, Label: powerOfTen(lead, power)})
			}
		}
	}
	return ticks
}

// number writes x in TeX, to eight digits.
func number(x float64) string {
	mantissa, exponent, scientific := strings.Cut(fmt.Sprintf("%.8g", x+0), "e") // −0 + 0 is 0
	if !scientific {
		return mantissa
	}

	power, _ := strconv.Atoi(exponent)
	return fmt.Sprintf(`%s{\cdot}10^{%d}`, mantissa, power)
}

func powerOfTen(lead, power float64) string {
	if math.Abs(power) <= 3 {
		return fmt.Sprintf("%.4g", lead*math.Pow(10, power))
	}
	if lead == 1 {
		return fmt.Sprintf("10^{%.0f}", power)
	}
	return fmt.Sprintf(`%g{\cdot}10^{%.0f}`, lead, power)
}
