package main

import "fmt"

// shade is colorOver of the package tiling, for each point of a Row.
func shade(k *kernel) {
	field := k.fields("Block")
	k.emit("MOVQ Block_Pixels(SI), CX")
	k.eachGroup(func() {
		x, depth, scale := k.row("X").held(), k.row("Depth").held(), k.row("Width").held()
		deep := field("ToneDepth").less(depth)
		s := sample{k: k, inPlane: side(depth).spilled(), disks: depth.sub(field("ToneDepth")).mul(field("PerDepth")).unit().spilled()}
		y := deep.choose(depth.mul(scale), k.number(2))
		deep = deep.spilled()
		a, c := k.run("A"), k.run("C")
		for n := range a {
			a[n], c[n] = a[n].held(), c[n].held()
		}
		reduction{x, y, func() {
			shift := x.mul(field("PerLambda")).round().mul(field("Lambda"))
			x.set(x.sub(shift))
			for n := range a {
				a[n].set(shift.mulFrom(c[n], a[n]))
			}
		}, func(mask, stretch vec) {
			scale.set(scale.mul(stretch))
			for n := range a {
				flipped := mask.choose(c[n].neg(), a[n])
				c[n].set(mask.choose(a[n], c[n]))
				a[n].set(flipped)
			}
		}}.run()

		// The disks' curvatures, over the room that an outline has for each unit of radius.
		normC, radius, height := c[0].norm(c[1]), field("IndiskR"), field("IndiskY")
		fordCrowding := a[0].mulFrom(c[1], a[1].mul(c[0])).sub(normC).abs().times(2).mul(k.row("Pixel")).spilled()
		indiskCrowding := radius.mul(radius).mulFrom(normC, height.mulAdd(c[1], a[0]).norm(height.mulFrom(c[0], a[1]))).abs().mul(radius.roughInverse()).mul(k.row("Pixel")).spilled()

		perPixel := k.number(1).div(scale).and(deep)
		room := field("Wedge").mul(y).mul(y).sub(field("Tip")).min(field("Lambda")).mul(perPixel)
		clarity := func(room vec) vec { return room.sub(field("ToneRoom")).mul(field("PerRoom")).unit() }
		lines, crowding := clarity(room).spilled(), room.max(k.number(1e-9)).roughInverse().spilled()
		toAxis := x.abs().mul(perPixel).spilled()
		toEdge := field("Lambda").times(0.5).sub(x.abs()).min(x.norm(y).plus(-1).times(0.5)).mul(perPixel).spilled()

		for n := range s.color {
			s.color[n] = field(fmt.Sprint("Paper+", 4*n)).held()
		}
		k.when("Block_Over(SI)", func() {
			for n, channel := range s.color {
				channel.set(k.vector("(CX)").unpacked(n))
			}
		})
		s.layer("Tiles", func() { s.lay("Fill", k.number(0.5), side(toAxis.min(toEdge).abs().xor(x.neg().sign())), lines) })
		s.layer("Ford", func() { s.disk(y.plus(-1).mul(perPixel), fordCrowding) })
		s.layer("Indisks", func() {
			s.disk(radius.mul(radius).sub(x.norm(y.sub(height))).mul(field("PerLambda")).mul(perPixel), indiskCrowding)
		})
		s.layer("Farey", func() {
			s.lay("Line", s.ink("Tone"), s.stroke(toAxis, crowding), clarity(field("Lambda").mul(perPixel)))
		})
		s.layer("Edges", func() { s.lay("Line", s.ink("Tone"), s.stroke(toEdge, crowding), lines) })
		rgba(s.color).store("(CX)")

		k.emit("ADDQ Block_Stride(SI), CX")
	})
}

// sample is the colours of a row, as its layers are laid on.
type sample struct {
	k              *kernel
	color          [4]vec
	inPlane, disks vec
	brush          string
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
	half := s.ink("Width").mul(s.ink("Share")).times(0.5).mul(s.ink("Width").mulAdd(crowding, s.ink("Share")).roughInverse())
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
	s.lay("Line", s.ink("Tone"), s.stroke(inside.abs(), curvature.mul(s.k.scalar("Block_DiskRoom(SI)").roughInverse())), s.disks)
}
