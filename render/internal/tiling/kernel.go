package tiling

import (
	"image"

	"horocycle/render/internal/simd"
)

// forKernel returns the shader as the kernel reads it.
func (s *shader) forKernel() *simd.Block {
	return &simd.Block{
		Stride: s.img.Stride, Over: s.over, Paper: s.paper.channels(), Sharpness: float32(s.sharpness),

		Tiles:   s.tiles.forKernel(0, 0),
		Ford:    s.ford.forKernel(diskTone, s.fordShare),
		Indisks: s.indisks.forKernel(diskTone, s.indiskShare),
		Farey:   s.farey.forKernel(fareyTone, 0),
		Edges:   s.edges.forKernel(edgeTone, 0),

		Lambda: float32(s.lambda), PerLambda: float32(1 / s.lambda),
		Wedge: float32(s.wedge), Tip: float32(s.tip),
		IndiskY: float32(s.indiskY), IndiskR: float32(s.indiskR), DiskRoom: diskRoom,
		ToneRoom: toneRoom, PerRoom: 1 / (clearRoom - toneRoom),
		ToneDepth: toneDepth, PerDepth: 1 / (clearDepth - toneDepth),
	}
}

func (b brush) forKernel(tone, inside float64) simd.Brush {
	return simd.Brush{
		On: b.on, Fill: b.fill.channels(), Line: b.line.channels(),
		Width: float32(b.Width), Share: float32(b.Share), Tone: float32(tone * b.Share), Inside: float32(inside),
	}
}

// quickBlock paints an area that is [simd.Lanes] wide.
func (s *shader) quickBlock(area image.Rectangle) {
	s.row.Run = simd.RunFrom(&s.back, s.lens.Size.Offset(complex(float64(area.Min.X)+0.5, float64(area.Min.Y)+0.5)))
	s.row.Stacked, s.row.Count = true, simd.Lanes*area.Dy()
	simd.Locate(s.row)

	s.kernel.Pixels = &s.img.Pix[s.img.PixOffset(area.Min.X, area.Min.Y)]
	simd.Shade(s.row, s.kernel)
}
