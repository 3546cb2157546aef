package field

import (
	"math"

	"horocycle/algorithms/modfunc"
	"horocycle/render/internal/simd"
)

func productKernels(p modfunc.Product) *kernels {
	k := &kernels{isProduct: true, log: p.Log}
	for _, f := range p.Factors {
		with := func(eta, power, weight int) simd.Factor {
			factor := simd.Factor{
				Scale: float32(f.Scale), Shift: complex64(f.Shift), Eta: float32(eta), HasSeries: power != 0, Power: float32(power),
				Weight: float32(eta)/2 + float32(power*weight), PerShift: float32(eta % 24), PerWinding: float32(eta%2) / 2,
				PerInversion: float32(power*weight%4) / 4, Series: [6]float32{1},
			}
			for d := 1; d < len(factor.Series); d++ {
				for n := d; n < len(factor.Series); n += d {
					factor.Series[n] += map[int]float32{4: 240, 6: -504}[weight] * float32(math.Pow(float64(d), float64(weight-1)))
				}
			}
			return factor
		}
		if f.E4 != 0 || f.E6 == 0 {
			k.factors, f.Eta = append(k.factors, with(f.Eta, f.E4, 4)), 0
		}
		if f.E6 != 0 {
			k.factors = append(k.factors, with(f.Eta, f.E6, 6))
		}
	}
	return k
}

// evaluate fills a located row's values and their errors.
func (k *kernels) evaluate(row *simd.Row) {
	for n := range k.factors {
		if f := &k.factors[n]; f.Weight == 0 && f.PerShift == 0 && f.PerInversion == 0 {
			simd.MultiplyInvariant(row, f)
		} else {
			simd.Multiply(row, f)
		}
	}
}

// start gives a row, before it is located, the product's constant.
func (k *kernels) start(row *simd.Row) {
	row.FirstLog, row.FirstArg = float32(real(k.log)), float32(math.Remainder(imag(k.log)/(2*math.Pi), 1))
}
