package computable

// Matrix is [A, B; C, D].
type Matrix struct{ A, B, C, D Number }

// Det returns AD − BC.
func (m Matrix) Det() Number { return m.A.Mul(m.D).Sub(m.B.Mul(m.C)) }
