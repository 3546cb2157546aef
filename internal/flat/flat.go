// Package flat holds a formula as a list of steps in float64. It is how modfunc hands a formula to the machine that
// paints portraits, without either making its insides public.
package flat

// Source gives a formula's steps. A type that embeds one can be passed to [Steps], and gains no exported name by it.
type Source struct{ flatten func() []Step }

// NewSource returns the source that calls flatten.
func NewSource(flatten func() []Step) Source { return Source{flatten} }

func (s Source) flatSteps() []Step { return s.flatten() }

// Steps returns the formula of a modfunc.Sampler, with each part that is free of z worked out.
func Steps(sampler interface{ flatSteps() []Step }) []Step { return sampler.flatSteps() }

// Op is what a step does.
type Op uint8

// The operations. Those from Eta on take a point of the upper half-plane.
const (
	Variable Op = iota
	Constant
	Add
	Mul
	Power // to the exponent N
	Exp
	Log
	Abs
	Re
	Im
	Conj
	Eta
	Eisenstein // of the weight N, which is 2, 4 or 6
	J          // of the Hecke group with q = N
	LongSeries
	Newform
)

// Step computes one value from earlier ones, which X and Y name by their index. The last is the formula's value.
type Step struct {
	Op      Op
	X, Y, N int
	Number  Number  // of a Constant
	Group   *Group  // of J
	Series  *Series // of a LongSeries
	Form    *Form   // of a Newform
}

// Number is M·exp(E), whose logarithm is off by Error at most.
type Number struct {
	M, E  complex128
	Error float64
}

// Group gives a Hecke group's J as exp(LogLead)·Rho(t)^q / (t·exp(LogCusp(t))), where t = exp(2πiz/λ).
type Group struct {
	Lambda, LogLead float64
	Rho, LogCusp    []float64
}
