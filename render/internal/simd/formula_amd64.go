package simd

// The instructions of the machine that evaluates formulas. Each takes from the row only its Count.

// Combine finds a monomial.
//
//go:noescape
func Combine(r *Row, op *Monomial)

// AddLogs finds the log of the sum of two numbers from their logs.
//
//go:noescape
func AddLogs(r *Row, op *Operands)

// Transform finds an affine function.
//
//go:noescape
func Transform(r *Row, op *Affine)

// Times multiplies plain registers.
//
//go:noescape
func Times(r *Row, op *Operands)

// Invert finds the reciprocal of a plain register.
//
//go:noescape
func Invert(r *Row, op *Operands)

// PlainToLog changes the form of a number.
//
//go:noescape
func PlainToLog(r *Row, op *Operands)

// LogToPlain changes the form of a number.
//
//go:noescape
func LogToPlain(r *Row, op *Operands)

// PlainToPoint changes the form of a number. One that is not in the upper half-plane is unknown.
//
//go:noescape
func PlainToPoint(r *Row, op *Operands)

// PointToPlain changes the form of a number.
//
//go:noescape
func PointToPlain(r *Row, op *Operands)

// Exp finds the exponential of a plain number, as a log.
//
//go:noescape
func Exp(r *Row, op *Operands)

// Log finds the principal logarithm of a log, as a plain number.
//
//go:noescape
func Log(r *Row, op *Operands)

// Reduce finds only the reduced point, for any λ.
//
//go:noescape
func Reduce(r *Row, op *Reduction)

// ReduceForm finds the automorphy factor too.
//
//go:noescape
func ReduceForm(r *Row, op *Reduction)

// ReduceCoset finds the automorphy factor and the matrices too.
//
//go:noescape
func ReduceCoset(r *Row, op *Reduction)

// ReduceWeber finds the automorphy factor and the places of Weber's functions too.
//
//go:noescape
func ReduceWeber(r *Row, op *Reduction)

// FindWeber finds η and Weber's functions.
//
//go:noescape
func FindWeber(r *Row, op *Weber)

// FindNome finds a nome.
//
//go:noescape
func FindNome(r *Row, op *Nome)

// FindEta finds η alone.
//
//go:noescape
func FindEta(r *Row, op *Nome)

// FindNomeAndEta finds both.
//
//go:noescape
func FindNomeAndEta(r *Row, op *Nome)

// SumPolynomial sums a short series.
//
//go:noescape
func SumPolynomial(r *Row, op *Polynomial)

// FindRuns finds the ends of the runs.
//
//go:noescape
func FindRuns(r *Row, op *Runs)

// FillRun fills a run, and spoils up to seven pixels after it. It needs no row.
//
//go:noescape
func FillRun(r *Row, op *Fill)

// PlaceSeries finds the head, the nome, the number of terms and the error.
//
//go:noescape
func PlaceSeries(r *Row, op *LongSeries)

// PlaceChunks finds the nome's power, for a series of more than flat.Chunk terms.
//
//go:noescape
func PlaceChunks(r *Row, op *LongSeries)

// SumSeries sums at the pixels that have one cusp. Terms must be 0 beyond the row's Count.
//
//go:noescape
func SumSeries(r *Row, op *LongSeries)
