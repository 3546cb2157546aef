package tiling

import "image/color"

// paint is a colour with its opacity multiplied in, on a scale of 255.
type paint struct{ r, g, b, a float32 }

func toPaint(c color.NRGBA) paint {
	a := float32(c.A) / 255
	return paint{float32(c.R) * a, float32(c.G) * a, float32(c.B) * a, float32(c.A)}
}

// under returns p with ink laid over a share of it.
func (p paint) under(ink paint, share float64) paint {
	k := float32(share)
	rest := 1 - k*ink.a*(1.0/255)
	return paint{p.r*rest + ink.r*k, p.g*rest + ink.g*k, p.b*rest + ink.b*k, p.a*rest + ink.a*k}
}

func paintOf(pixel []uint8) paint {
	return paint{float32(pixel[0]), float32(pixel[1]), float32(pixel[2]), float32(pixel[3])}
}

func (p paint) put(pixel []uint8) {
	pixel[3], pixel[2], pixel[1], pixel[0] = uint8(p.a+0.5), uint8(p.b+0.5), uint8(p.g+0.5), uint8(p.r+0.5)
}

func (p paint) plus(o paint, share float64) paint {
	k := float32(share)
	return paint{p.r + k*o.r, p.g + k*o.g, p.b + k*o.b, p.a + k*o.a}
}

func (p paint) channels() [4]float32 { return [4]float32{p.r, p.g, p.b, p.a} }

// shadow is the blue-black that veils what is turned from the light.
var shadow = paint{14, 22, 44, 255}

// Lit returns an opaque colour as it looks in a shade.
func Lit(c color.NRGBA, shade float64) color.NRGBA {
	var pixel [4]uint8
	toPaint(c).under(shadow, shade).put(pixel[:])
	return color.NRGBA{pixel[0], pixel[1], pixel[2], pixel[3]}
}
