package tiling

import "math"

// unit clamps x to [0, 1], and NaN to 0.
func unit(x float64) float64 {
	switch {
	case x > 1:
		return 1
	case x > 0:
		return x
	}
	return 0
}

// side returns the share of a sample that lies within a region whose edge is
// distance pixels away, on the inside if positive.
func (s *shader) side(distance float64) float64 { return unit(distance*s.sharpness + 0.5) }

// stroke returns the share of a sample that a line covers.
func (s *shader) stroke(b *brush, distance, room float64) float64 {
	if distance > s.reach {
		return 0
	}
	half := b.width(room) / 2
	return s.side(half-distance) - s.side(-half-distance)
}

// Detail gives way to tone between these sizes, in pixels, of the room between
// lines and of the distance from the boundary.
const (
	toneRoom, clearRoom   = 1.2, 3.2
	toneDepth, clearDepth = 0.4, 1.6
)

func clarity(room float64) float64 { return unit((room - toneRoom) * (1 / (clearRoom - toneRoom))) }

func (s *shader) color(offset complex128) paint {
	return s.colorOver(s.paper, pullBack(&s.back, offset))
}

// colorOver returns the colour of a sample over a background. Each distance to a circle
// is the value of its normalized equation over the scale, right to first order.
func (s *shader) colorOver(p paint, z sample) paint {
	depth := z.y / z.scale
	inPlane := s.side(depth)
	if inPlane == 0 {
		return p
	}

	var perPixel, room, lines, disks float64
	if depth > toneDepth {
		z.reduce(s.lambda, nil)
		perPixel = 1 / z.scale
		room = s.room(z.y) * perPixel
		lines = clarity(room)
		disks = unit((depth - toneDepth) * (1 / (clearDepth - toneDepth)))
	}

	mix := func(tone, detail, clear float64) float64 { return inPlane * (tone + (detail-tone)*clear) }

	x := math.Abs(z.x)
	toAxis, toEdge := x*perPixel, s.lambda/2-x
	if toArc := (x*x + z.y*z.y - 1) / 2; toArc < toEdge {
		toEdge = toArc
	}
	toEdge *= perPixel

	if b := &s.tiles; b.on {
		nearest := toAxis
		if toEdge < nearest {
			nearest = toEdge
		}
		p = p.under(b.fill, mix(0.5, s.side(math.Copysign(nearest, -z.x)), lines))
	}

	if b := &s.ford; b.on {
		inside, outline := (z.y-1)*perPixel, 0.0
		if math.Abs(inside) < s.reach {
			outline = s.stroke(b, math.Abs(inside), diskRoom*z.fordRadius())
		}
		p = p.under(b.fill, mix(s.fordShare, s.side(inside), disks))
		p = p.under(b.line, mix(diskTone*b.Share, outline, disks))
	}

	if b := &s.indisks; b.on {
		inside, outline := (s.indiskR*s.indiskR-x*x-(z.y-s.indiskY)*(z.y-s.indiskY))/s.lambda*perPixel, 0.0
		if math.Abs(inside) < s.reach {
			outline = s.stroke(b, math.Abs(inside), diskRoom*z.indiskRadius(&s.measures))
		}
		p = p.under(b.fill, mix(s.indiskShare, s.side(inside), disks))
		p = p.under(b.line, mix(diskTone*b.Share, outline, disks))
	}

	if b := &s.farey; b.on {
		p = p.under(b.line, mix(fareyTone*b.Share, s.stroke(b, toAxis, room), clarity(s.lambda*perPixel)))
	}

	if b := &s.edges; b.on {
		p = p.under(b.line, mix(edgeTone*b.Share, s.stroke(b, toEdge, room), lines))
	}
	return p
}
