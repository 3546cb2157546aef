// Package colorspace converts colours to sRGB, with each channel from 0 to 1.
package colorspace

import (
	"image/color"
	"math"
	"sync"
)

// HSV takes a hue in sixths of a turn, from −3 to 3.
func HSV(hue, saturation, value float64) (r, g, b float64) {
	channel := func(away float64) float64 { // away is the distance round the circle from the channel's hue
		if away > 3 {
			away = 6 - away
		}

		switch {
		case away < 1:
			return value
		case away > 2:
			return value * (1 - saturation)
		}
		return value * (1 - saturation*(away-1))
	}
	return channel(math.Abs(hue)), channel(math.Abs(hue - 2)), channel(math.Abs(hue + 2))
}

// Oklab converts from Ottosson's Oklab to sRGB.
func Oklab(light, a, b float64) (red, green, blue float64) {
	cube := func(x float64) float64 { return x * x * x }
	l := cube(light + 0.3963377774*a + 0.2158037573*b)
	m := cube(light - 0.1055613458*a - 0.0638541728*b)
	s := cube(light - 0.0894841775*a - 1.2914855480*b)

	curve := gammaCurve()
	encode := func(linear float64) float64 { return curve[int(math.Sqrt(max(0, min(1, linear)))*gammaSteps+0.5)] }
	return encode(4.0767416621*l - 3.3077115913*m + 0.2309699292*s),
		encode(-1.2684380046*l + 2.6097574011*m - 0.3413193965*s),
		encode(-0.0041960863*l - 0.7034186147*m + 1.7076147010*s)
}

const gammaSteps = 2048

// gammaCurve is sRGB's encoding, indexed by the root of the linear intensity.
var gammaCurve = sync.OnceValue(func() *[gammaSteps + 1]float64 {
	var curve [gammaSteps + 1]float64
	for k := range curve {
		linear := float64(k*k) / (gammaSteps * gammaSteps)
		curve[k] = 12.92 * linear
		if linear > 0.0031308 {
			curve[k] = 1.055*math.Pow(linear, 1/2.4) - 0.055
		}
	}
	return &curve
})

// Opaque rounds a colour to bytes.
func Opaque(red, green, blue float64) color.RGBA {
	return color.RGBA{uint8(255*red + 0.5), uint8(255*green + 0.5), uint8(255*blue + 0.5), 255}
}
