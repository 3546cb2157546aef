package modfunc

import (
	"fmt"
	"math"
	"sort"
)

// growth is the bound |cₙ| ≤ exp(logC + power·log n + root·√n + rate·n), whose logarithm is concave.
//
// Here and for all series, a height y is given by its decay 2πy, which is −log |q|.
type growth struct{ logC, power, root, rate float64 }

func (g growth) log(n int) float64 {
	x := float64(max(n, 1))
	return g.logC + g.power*math.Log(x) + g.root*math.Sqrt(x) + g.rate*x
}

// slope bounds the rise of log from one term to the next, from n on.
func (g growth) slope(n int) float64 {
	x := float64(max(n, 1))
	return g.power/x + g.root/(2*math.Sqrt(x)) + g.rate
}

// logTail bounds the logarithm of Σ|cₙqⁿ| from some n on, over |q|^first. It is +∞ while the terms still rise.
func (g growth) logTail(first, from int, decay float64) float64 {
	return g.log(from) - decay*float64(from-first) + logGeometric(decay-g.slope(from))
}

// logScatteredTail is like [growth.logTail] for terms whose phases are scattered, so that their squares add.
func (g growth) logScatteredTail(first, from int, decay float64) float64 {
	return g.log(from) - decay*float64(from-first) + logGeometric(2*(decay-g.slope(from)))/2
}

// logGeometric returns the logarithm of Σ e^(−n·fall).
func logGeometric(fall float64) float64 {
	if !(fall > 0) {
		return math.Inf(1)
	}
	return -math.Log(-math.Expm1(-fall))
}

// beyondCounting stands for any number of terms that nobody could sum.
const beyondCounting = 1 << 30

// reach returns the least power above first from which the tail is below e^logBound.
func (g growth) reach(first int, decay, logBound float64) int {
	return first + 1 + sort.Search(beyondCounting, func(n int) bool {
		return g.logTail(first, first+1+n, decay) <= logBound
	})
}

// String writes the bound as a formula in n.
func (g growth) String() string {
	const plainDigits = 6

	tens := math.Floor(g.logC/math.Ln10) - 1
	leading := math.Ceil(math.Exp(g.logC-tens*math.Ln10) - 1e-9)

	c := fmt.Sprintf("%ge%.0f", leading/10, tens+1)
	if math.Abs(tens) < plainDigits-1 {
		c = fmt.Sprintf("%.6g", leading*math.Pow(10, tens))
	}

	switch {
	case g.rate > 0:
		return fmt.Sprintf("%s·exp(%.6g·n)", c, g.rate)
	case g.root > 0:
		return fmt.Sprintf("%s·exp(%.6g·√n)", c, g.root)
	}
	return fmt.Sprintf("%s·n^%.6g", c, g.power)
}

// fitGrowth returns a bound that the known coefficients keep with room to spare, to be assumed of the rest.
//
// It looks at how much the logarithm of the greatest size so far rises while n grows fourfold. Each such rise
// is the same as the one before for a power of n, twice that for e^(c√n), and four times that for e^(cn).
func fitGrowth(first int, known []roughCoefficient) growth {
	const (
		fewTerms = 16  // too few to show a trend
		spare    = 1.1 // the factor by which an exponent is raised
	)

	records := recordSizes(known)
	if len(records) == 0 {
		return growth{power: 1}
	}

	record := func(n int) float64 { return records[min(max(n-first, 0), len(records)-1)] }
	last := max(first+len(known)-1, 1)
	quarter := max(last/4, first, 1)
	sixteenth := max(last/16, first, 1)

	rise := record(last) - record(quarter)
	slope := func(rise float64, from, to int) float64 {
		return rise / math.Log(float64(max(to, from+1))/float64(from))
	}
	late, early := slope(rise, quarter, last), slope(record(quarter)-record(sixteenth), sixteenth, quarter)
	quickens := last >= fewTerms && sixteenth < quarter && late > 2 && late > 1.5*early

	var g growth
	switch {
	case quickens && late > 3.2*early && early > 1:
		g.rate = roundedUp(spare*rise/float64(last-quarter), 1000)
	case quickens || first < 0:
		g.root = spare * rise / max(math.Sqrt(float64(last))-math.Sqrt(float64(quarter)), 0.4)
		if last < fewTerms { // as for a modular function with such a pole, by Rademacher's formula
			g.root = max(g.root, 4*math.Pi*math.Sqrt(float64(-first)))
		}
		g.root = max(roundedUp(g.root, 10), 0.1)
	case last < fewTerms:
		g.power = roundedUp(spare*late+1, 2)
	default:
		g.power = roundedUp(late+0.25, 2)
	}

	logC := math.Inf(-1)
	for n := max(last/2, 1); n <= last; n++ {
		logC = max(logC, record(n)-g.log(n))
	}
	g.logC = logC + math.Ln2
	return g
}

// recordSizes returns the logarithm of the greatest size up to each coefficient.
func recordSizes(known []roughCoefficient) []float64 {
	records := make([]float64, len(known))
	record := math.Inf(-1)
	for n, c := range known {
		record = max(record, c.logSize())
		records[n] = record
	}
	return records
}

// roundedUp returns the next multiple of 1/parts.
func roundedUp(x, parts float64) float64 { return math.Ceil(x*parts-1e-9) / parts }
