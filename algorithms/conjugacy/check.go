package conjugacy

import (
	"fmt"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
)

// invertible returns m over a group's field. For the modular group it must be in GL₂(Z), and
// for any other it must have the determinant 1.
func invertible(g hecke.Group, m exact.Matrix) (exact.Matrix, error) {
	if g.Field != exact.Rationals() {
		return validate.Unimodular(g.Field, m)
	}

	m, err := validate.Matrix(g.Field, m)
	if err != nil {
		return m, err
	}
	if !m.IsIntegral() {
		return m, fmt.Errorf("the entries of %.80v must be whole numbers", m)
	}
	return m, checkUnitDet(m)
}

func checkUnitDet(m exact.Matrix) error {
	if det := m.Det(); !det.Is(1) && !det.Is(-1) {
		return fmt.Errorf("the determinant of %.80v is %.80v, and must be 1 or -1", m, det)
	}
	return nil
}
