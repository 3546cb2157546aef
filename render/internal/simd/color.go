package simd

import "image/color"

// Contours says which level lines are shaded in.
type Contours struct{ Modulus, Phase bool }

// Cycle is a cyclic.Shader as the kernel reads it.
type Cycle struct {
	Contours
	Stepped bool

	Wheel            *color.RGBA
	PerTurn, Climb   float32 // the hue's turns in a turn of the argument, and in a unit of ln|f|
	HueRate, PerStep float32
	PerSharpness     float32
	Blind            float32 // the slope beyond which neither hues nor contours show; steps have doubts of their own

	Below *Row // the next row's values
}
