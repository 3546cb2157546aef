package quadform

import (
	"fmt"

	"horocycle/algorithms/exact"
)

// DefiniteClasses returns the primitive positive forms of a negative discriminant that are reduced:
// −A < B ≤ A ≤ C, with B ≥ 0 if A = C. There is one in each proper class. It takes about |D|/6 steps.
func DefiniteClasses(discriminant int) ([]Form, error) {
	if discriminant >= 0 || discriminant&3 > 1 {
		return nil, fmt.Errorf(
			"%d is no discriminant of a definite form: one is negative, and 0 or 1 modulo 4", discriminant)
	}

	var forms []Form
	q, d := exact.Rationals(), int64(discriminant)
	for a := int64(1); 3*a*a <= -d; a++ {
		for b := 1 - a; b <= a; b++ {
			c := (b*b - d) / (4 * a)
			if b*b-4*a*c != d || c < a || c == a && b < 0 {
				continue
			}

			f := Form{A: q.Int(a), B: q.Int(b), C: q.Int(c)}
			if f.Content().BitLen() == 1 {
				forms = append(forms, f)
			}
		}
	}
	return forms, nil
}
