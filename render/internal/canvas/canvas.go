// Package canvas is what a picture is drawn on: an image, or an SVG, PDF or TikZ file.
package canvas

import (
	"image"
	"image/color"
	"math"

	"horocycle/render/internal/path"
	"horocycle/render/typeset"
)

// Canvas takes shapes that are already clipped to the neighbourhood of the image.
type Canvas interface {
	// Layer starts a named layer, which lasts until the next.
	Layer(name string)
	// Object starts one named thing, such as "edge from 0 to 1/2", which lasts until the next object or layer.
	// The name is plain text. An empty one just ends the last object.
	Object(name string)
	Fill(p path.Path, ink color.NRGBA)
	Stroke(p path.Path, pen Pen)
	// Image lays pixels over the canvas, where their own bounds say.
	Image(img *image.RGBA)
	// Write sets text with the left end of its baseline at a position.
	Write(text typeset.Box, at complex128, emPx float64, ink color.NRGBA)
	// Clipped keeps what draw fills and strokes within a region. It must start no layer.
	Clipped(region path.Path, draw func())
}

// ShadingLayer is the name of a layer that holds a blend: many opaque fills, each in a colour of its own.
const ShadingLayer = "shading"

// Pen says how to stroke. Lines end square, at their ends.
type Pen struct {
	Color color.NRGBA
	Width float64
	Dash  float64 // the length of dashes and gaps; 0 for a solid line
}

// Tint returns c with its opacity scaled.
func Tint(c color.NRGBA, opacity float64) color.NRGBA {
	c.A = uint8(math.Round(float64(c.A) * min(1, opacity)))
	return c
}
