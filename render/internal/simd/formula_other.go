//go:build !amd64

package simd

// No caller reaches these, since [Enabled] is false.
var (
	Combine                                            func(*Row, *Monomial)
	Transform                                          func(*Row, *Affine)
	AddLogs, Times, Invert, Exp, Log                   func(*Row, *Operands)
	PlainToLog, LogToPlain, PlainToPoint, PointToPlain func(*Row, *Operands)
	Reduce, ReduceForm, ReduceCoset, ReduceWeber       func(*Row, *Reduction)
	FindNome, FindEta, FindNomeAndEta                  func(*Row, *Nome)
	PlaceSeries, PlaceChunks, SumSeries                func(*Row, *LongSeries)
	FindWeber                                          func(*Row, *Weber)
	FindRuns                                           func(*Row, *Runs)
	FillRun                                            func(*Row, *Fill)
	SumPolynomial                                      func(*Row, *Polynomial)
)
