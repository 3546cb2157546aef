package main

import "fmt"

// shade is colorOver of the package tiling, for each point of a Row.
func shade(k *kernel) {
	k.emit("MOVQ Block_Pixels(SI), CX")
	k.eachGroup(func() {
		s := sample{k: k, block: k.fields("Block")}
		s.measure()
		s.paint()

		rgba(s.color).store("(CX)")
		k.emit("ADDQ Block_Stride(SI), CX")
	})
}

// sample is eight points, and their colours as the layers are laid on. Its lengths are in pixels.
type sample struct {
	k     *kernel
	block func(field string) vec

	x, y, perPixel                 vec // in the fundamental domain
	inPlane                        vec
	lines, disks                   vec // how clearly each can be told apart
	toAxis, toEdge, crowding       vec
	fordCurvature, indiskCurvature vec

	color [4]vec
	brush string // of the layer in hand
}

// measure reduces the points, and finds their distances from the lines.
func (s *sample) measure() {
	k, block := s.k, s.block

	x, depth, scale := k.row("X").held(), k.row("Depth").held(), k.row("Width").held()
	deep := block("ToneDepth").less(depth)
	s.inPlane = side(depth).spilled()
	s.disks = depth.sub(block("ToneDepth")).mul(block("PerDepth")).unit().spilled()
	y := deep.choose(depth.mul(scale), k.number(2))
	deep = deep.spilled()

	s.x, s.y = x, y
	s.measureDisks(s.reduce(scale))

	s.perPixel = k.number(1).div(scale).and(deep)
	room := block("Wedge").mul(y).mul(y).sub(block("Tip")).min(block("Lambda")).mul(s.perPixel)
	s.lines = s.clarity(room).spilled()
	s.crowding = room.max(k.number(1e-9)).roughInverse().spilled()
	s.toAxis = x.abs().mul(s.perPixel).spilled()
	s.toEdge = block("Lambda").times(0.5).sub(x.abs()).min(x.norm(y).plus(-1).times(0.5)).mul(s.perPixel).spilled()
}

// reduce moves x and y into the fundamental domain, with the length of a pixel. It returns the first column of the
// map that leads there.
func (s *sample) reduce(scale vec) (a, c [2]vec) {
	a, c = s.k.run("A"), s.k.run("C")
	for n := range a {
		a[n], c[n] = a[n].held(), c[n].held()
	}

	translate := func() {
		shift := s.x.mul(s.block("PerLambda")).round().mul(s.block("Lambda"))
		s.x.set(s.x.sub(shift))
		for n := range a {
			a[n].set(shift.mulFrom(c[n], a[n]))
		}
	}
	flip := func(mask, stretch vec) {
		scale.set(scale.mul(stretch))
		for n := range a {
			flipped := mask.choose(c[n].neg(), a[n])
			c[n].set(mask.choose(a[n], c[n]))
			a[n].set(flipped)
		}
	}

	reduction{x: s.x, y: s.y, translate: translate, beforeFlip: flip}.run()
	return a, c
}

func (s *sample) measureDisks(a, c [2]vec) {
	normC, pixel := c[0].norm(c[1]), s.k.row("Pixel")
	s.fordCurvature = a[0].mulFrom(c[1], a[1].mul(c[0])).sub(normC).abs().times(2).mul(pixel).spilled()

	radius, height := s.block("IndiskR"), s.block("IndiskY")
	power := radius.mul(radius).mulFrom(normC, height.mulAdd(c[1], a[0]).norm(height.mulFrom(c[0], a[1])))
	s.indiskCurvature = power.abs().mul(radius.roughInverse()).mul(pixel).spilled()
}

func (s *sample) clarity(room vec) vec {
	return room.sub(s.block("ToneRoom")).mul(s.block("PerRoom")).unit()
}

// paint lays the layers over the paper, or over the pixels at CX.
func (s *sample) paint() {
	k, block := s.k, s.block

	for n := range s.color {
		s.color[n] = block(fmt.Sprint("Paper+", 4*n)).held()
	}
	k.when("Block_Over(SI)", func() {
		for n, channel := range s.color {
			channel.set(k.vector("(CX)").channel(n))
		}
	})

	s.layer("Tiles", func() {
		s.lay("Fill", k.number(0.5), side(s.toAxis.min(s.toEdge).abs().xor(s.x.neg().sign())), s.lines)
	})
	s.layer("Ford", func() { s.disk(s.y.plus(-1).mul(s.perPixel), s.fordCurvature) })
	s.layer("Indisks", func() {
		power := block("IndiskR").mul(block("IndiskR")).sub(s.x.norm(s.y.sub(block("IndiskY"))))
		s.disk(power.mul(block("PerLambda")).mul(s.perPixel), s.indiskCurvature)
	})
	s.layer("Farey", func() {
		s.lay("Line", s.ink("Tone"), s.stroke(s.toAxis, s.crowding), s.clarity(block("Lambda").mul(s.perPixel)))
	})
	s.layer("Edges", func() { s.lay("Line", s.ink("Tone"), s.stroke(s.toEdge, s.crowding), s.lines) })
}

func side(distance vec) vec {
	k := distance.k
	return distance.mulAdd(k.scalar("Block_Sharpness(SI)"), k.number(0.5)).unit()
}

func (s *sample) layer(brush string, paint func()) {
	s.brush = brush
	s.k.when("(Block_"+brush+"+Brush_On)(SI)", paint)
}

func (s *sample) ink(name string) vec {
	return s.k.scalar("(Block_" + s.brush + "+Brush_" + name + ")(SI)")
}

// stroke returns the share that a line covers, where crowding is 1 over its room.
func (s *sample) stroke(distance, crowding vec) vec {
	width, share := s.ink("Width"), s.ink("Share")
	half := width.mul(share).times(0.5).mul(width.mulAdd(crowding, share).roughInverse())
	return side(half.sub(distance)).sub(side(half.add(distance).neg()))
}

// lay lays a colour over a share that passes from tone to detail as clear goes from 0 to 1.
func (s *sample) lay(color string, tone, detail, clear vec) {
	share := detail.sub(tone).mulAdd(clear, tone).mul(s.inPlane)
	rest := share.mul(s.ink(color+"+12")).mulFrom(s.k.number(1.0/255), s.k.number(1))
	for n, channel := range s.color {
		channel.set(s.ink(fmt.Sprint(color, "+", 4*n)).mulAdd(share, channel.mul(rest)))
	}
}

func (s *sample) disk(inside, curvature vec) {
	s.lay("Fill", s.ink("Inside"), side(inside), s.disks)

	outline := s.stroke(inside.abs(), curvature.mul(s.block("DiskRoom").roughInverse()))
	s.lay("Line", s.ink("Tone"), outline, s.disks)
}
