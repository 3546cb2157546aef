package read

// The vocabularies. Each string is one name: ours first, and then the spellings of other systems.
var (
	// constantNames is what numbers and formulas both know.
	constantNames = vocabulary{}.
			add(nameToken, "i I ⅈ ImaginaryI", "pi Pi π", "e E ⅇ", "rho ρ ϱ varrho", "L λ lam Lreal").
			add(nameToken, "phi φ ϕ varphi GoldenRatio golden_ratio").
			add(functionToken, "sqrt Sqrt SquareRoot", "exp Exp", "log ln Log").
			add(foreignToken, "disk", "qdisk", "quadgen", "Rational Fraction Cusp QQ", "complex Complex CC CDF mpc").
			add(foreignToken, "Integer mpf RDF float64 complex128", "Mod")

	numberNames = constantNames.
			add(nameToken, "i j", "L lambda", "w").
			add(nameToken, "oo inf Inf infinity Infinity ∞ infty ComplexInfinity zoo").
			add(functionToken, "sin Sin", "cos Cos").
			add(foreignToken, "continued_fraction contfrac ContinuedFraction FromContinuedFraction").
			add(foreignToken, "vector Vector Vec Col")

	// In upper half-space j is the vertical unit.
	spaceNames = numberNames.add(nameToken, "j")

	// A λ is the function or the constant by what follows it.
	formulaNames = constantNames.
			add(nameToken, "z tau τ Tau", "q", "λ", "t", "x").
			add(functionToken, "sin Sin", "cos Cos").
			add(expansionToken, "O", "Ser", "newform", "curve ellinit EllipticCurve").
			add(functionToken, "Phi Φ", "abs Abs", "conj Conj conjugate Conjugate").
			add(functionToken, "re Re ℜ real Real real_part", "im Im ℑ imag Imaginary imag_part").
			add(formToken, eisensteinNames()...).
			add(formToken, "J", "j ellj elliptic_j jInvariant", "Delta Δ ∆").
			add(formToken, "eta η DedekindEta dedekind_eta", "lambda ModularLambda").
			add(formToken, "theta2 θ2 ϑ2 vartheta2", "theta3 θ3 ϑ3 vartheta3", "theta4 θ4 ϑ4 vartheta4").
			add(foreignToken, "KleinInvariantJ kleinj")

	wordNames = withLetters(vocabulary{})

	matrixNames = withLetters(numberNames).
			add(foreignToken, "matrix Matrix Mat SL2Z array MatrixForm pmatrix", "Transpose mattranspose")

	polynomialNames = numberNames.
			add(nameToken, "x X", "y Y", "z Z", "s", "t", "u", "v", "m", "n", "a", "b", "x0", "x1", "x2").
			add(foreignToken, "Qfb qfb QFB BinaryQF binaryqf BinaryQf QuadraticForm")
)

// withLetters adds what a word may hold.
func withLetters(v vocabulary) vocabulary {
	return v.
		add(nameToken, "S", "T", "R", "U").
		add(foreignToken, "matid identity_matrix IdentityMatrix eye", "vecprod prod Dot", "Inverse", "MatrixPower")
}
