package machine

import (
	"math"
	"math/cmplx"
	"slices"
)

// curvedArgument is an argument that is not a line, with its value.
type curvedArgument struct {
	at value
	*argument
}

// eta returns η at z, the value of a step. If z/2 or 2z is reduced already, it borrows that reduction.
func (c *compiler) eta(step int, z value) value {
	key, _ := keyOf(step, z, 3)
	if c.arguments[key] != nil || c.apart[key] != nil {
		return c.argument(step, z, 3).etaValue()
	}

	if a := c.reducedAlready(z.times(number(2))); a != nil {
		c.borrowed[key] = true
		return a.etaValue().times(a.half.value())
	}
	if a := c.reducedAlready(z.over(number(2))); a != nil {
		c.borrowed[key] = true
		return a.etaValue().times(a.double.value()).over(number(math.Sqrt2))
	}
	return c.argument(step, z, 3).etaValue()
}

func (a *argument) etaValue() value {
	return a.eta.value().times(a.multiplier.value()).over(a.root.value())
}

// reducedAlready returns the modular group's argument at z, or nil if there is none so far.
func (c *compiler) reducedAlready(z value) *argument {
	const negligible = 1e-10 // beside the rounding that every reduction allows for

	if key, _ := keyOf(0, z, 3); key.step == noStep {
		if c.arguments[key] == nil {
			return nil
		}
		return c.argument(noStep, z, 3)
	}

	for _, a := range c.curved {
		if cmplx.Abs(a.at.log-z.log)+a.at.err+z.err < negligible && slices.Equal(a.at.powers, z.powers) {
			return a.argument
		}
	}
	return nil
}

// borrowedInVain reports whether a point was reduced after all. Its η is then cheaper, and cancels with its series.
func (c *compiler) borrowedInVain() bool {
	for key := range c.borrowed {
		if c.arguments[key] != nil {
			return true
		}
	}
	return false
}
