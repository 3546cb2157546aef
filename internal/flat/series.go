package flat

// Series is exp(LogScale)·Σ Coefficients[n]·q^(First+n), where q = exp(2πiw), made ready for float32.
type Series struct {
	First        int
	LogScale     float64
	Coefficients []complex64
	Bands        [Bands]Band
}

// The heights Im w from 2^LowestOctave on are cut into bands, evenly within each octave. The first band takes
// in all that lies below it, and the last all above.
const (
	LowestOctave = -20
	BandBits     = 3
	Bands        = 22<<BandBits + 1
)

// Band says how to sum a series in a range of heights. An error e in log q moves the sum by Slope·e, and Floor
// bounds all else: the terms left out, the errors in the coefficients, and rounding. It is +Inf where nothing is known.
type Band struct{ Terms, Floor, Slope float32 }

const (
	// Chunk is how many terms are summed in powers of q. Chunks are summed in powers of q^Chunk, which is found
	// afresh, so that no rounding is raised to a high power.
	Chunk = 32

	// NomeError is the relative error of those two nomes and of a step of Horner's rule, and LeastNome is what
	// stands for any smaller q.
	NomeError = 1e-6
	LeastNome = 0x1p-50
)

// Form is a form f of some level, with its expansions at the cusps.
type Form struct {
	Weight int
	Cusps  []*Series // nil where no coset has that cusp
	Coset  func(a, b, c, d int) Coset
}

// Coset gives (f|γ)(τ) as Sign·Width^(−Weight/2)·F(τ/Width + Shift), where F is the expansion at Cusp.
type Coset struct {
	Cusp, Width, Sign int
	Shift             float64
}
