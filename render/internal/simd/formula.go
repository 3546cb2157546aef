package simd

import (
	"math"
	"unsafe"

	"horocycle/internal/flat"
)

// Register holds a complex number for each pixel of a row, with a bound on its error, in one of three forms:
//
//	          Re      Im         Error
//	plain     Re v    Im v       of v
//	log       ln|v|   arg v/2π   of log v
//	point     Re v    Im v > 0   of v in the hyperbolic metric
//
// Where nothing is known the error is infinite or NaN.
type Register struct{ Re, Im, Error [RowWidth]float32 }

// Points returns X, Y and Noise as a register.
func (r *Row) Points() *Register { return (*Register)(unsafe.Pointer(&r.X)) }

// Values returns Log, Turns and Error as a register.
func (r *Row) Values() *Register { return (*Register)(unsafe.Pointer(&r.Log)) }

// These fail to compile unless the arrays of a row lie as a register's do.
var (
	_ [unsafe.Offsetof(Row{}.Noise) - unsafe.Offsetof(Row{}.X)]byte   = [unsafe.Offsetof(Register{}.Error)]byte{}
	_ [unsafe.Offsetof(Row{}.Error) - unsafe.Offsetof(Row{}.Log)]byte = [unsafe.Offsetof(Register{}.Error)]byte{}
)

// The errors that the machine's kernels allow for.
const (
	Rounding      = 2e-7 // relative, of a few operations in float32
	Approximation = 2e-6 // of an elementary function
	LeastNome     = flat.LeastNome
)

// Operands is the registers of an instruction that needs nothing else.
type Operands struct{ Out, A, B *Register }

// Monomial is a constant times powers of three registers, all as logs. A power acts on the modulus and the argument
// apart, which gives |v| and the conjugate too.
type Monomial struct {
	Out, A, B, C      *Register
	Carry             *Register // only its error is added
	Log, Turns, Error float32   // of the constant
	Powers            [3]Power
}

// Power is what the three parts of a log are multiplied by.
type Power struct{ Log, Turns, Error float32 }

// Affine is Matrix·A + B + Shift, of plain registers. The matrix acts on the real and imaginary parts.
type Affine struct {
	Out, A, B *Register
	Matrix    [4]float32
	Norm      float32 // of the matrix
	Shift     complex64
	Error     float32 // of Shift
}

// Reduction carries the point z = Scale·A + Shift to w in the fundamental domain.
type Reduction struct {
	Out, A *Register

	// These are logs, and for λ = 1. η(z) = η(w)·Multiplier/Root, and a form of the
	// weight k has f(z) = f(w)/(Root²·Flips)^k. Multiplier²⁴ = Flips⁴ = 1.
	Root, Multiplier, Flips *Register
	Matrices                *Matrices
	Places                  *Register // not numbers, but what [FindWeber] needs to know of γ

	Scale             float32
	Shift             complex64
	Slack, Drift      float32 // errors to add to z: the first Euclidean, and the second hyperbolic
	Lambda, PerLambda float32
}

// Matrices is the entries a, b, c, d of each pixel's γ, with z = γw.
type Matrices struct {
	A, B, C, D [RowWidth]float32
	_          float32 // FindRuns reads one pixel ahead
}

// Nome is q = exp(2πi·PerWidth·A) at a point. It is plain, but with a relative error, and never below [LeastNome].
type Nome struct {
	Out, A   *Register
	Eta      *Register // log η, for a reduced point and the width 1
	PerWidth float32
}

// Weber finds logs of η(w) and of Weber's functions at z, from the point A = w and the Places that [ReduceWeber] left.
type Weber struct {
	A, Places, Eta *Register
	Half, Double   *Register // f₁ = η(z/2)/η(z) and f₂ = √2·η(2z)/η(z)
}

// Polynomial is a short real series in a nome. Its plain value has the error Floor + Slope·(that of the nome).
type Polynomial struct {
	Out, A       *Register
	Coefficients *float32
	Terms        int // at least 3
	Floor, Slope float32
}

// Runs cuts a row where the matrix changes.
type Runs struct {
	Matrices *Matrices
	Ends     [RowWidth / Lanes]uint8 // a bit for each pixel that is the last of its run, but for the row's last
}

// Expansion says which series gives a pixel's value, and where: with w = PerWidth·A + Shift and q = exp(2πiw),
// that value is exp(Log + 2πi·Turns)·q^First times the sum of the series numbered Cusp.
type Expansion struct {
	Cusp, PerWidth, Shift, First, Log, Turns float32
	ChunkShift                               float32 // flat.Chunk·Shift, less whole turns
}

// Expansions is an [Expansion] for each pixel, with room for [FillRun] to overshoot.
type Expansions struct {
	Cusp, PerWidth, Shift, First, Log, Turns, ChunkShift [RowWidth + Lanes]float32

	Re, Im, ChunkRe, ChunkIm, Terms [RowWidth]float32 // the kernels' work: q, q^Chunk, and how many terms it takes
}

// Fill gives one expansion to the pixels from Start up to End.
type Fill struct {
	Expansion  Expansion
	Expansions *Expansions
	Start, End int
}

// LongSeries is a series of any length at the point A. Its value is the plain Out times the log Head.
type LongSeries struct {
	Out, Head, A *Register
	Expansions   *Expansions
	Bands        *Band // flat.Bands of them for each cusp
	MostTerms    int   // that any pixel of the row takes

	// The series that is being summed.
	Cusp, Terms  float32
	Coefficients *complex64
}

// Band is a flat.Band in one word, since gathering words is slow.
type Band uint32

// Pack keeps the leading bits of each of a band's numbers, rounded up: 11 of Slope, 11 of Floor, and 10 of Terms,
// counted from ½, which stands for none.
func Pack(b flat.Band) Band {
	above := func(bits uint32, lost int) Band { return Band((bits + 1<<lost - 1) >> lost) }

	terms := math.Float32bits(max(b.Terms, 0.5)) - math.Float32bits(0.5)
	return above(math.Float32bits(b.Slope), 20)<<21 | above(math.Float32bits(b.Floor), 20)<<10 | above(terms, 19)
}
