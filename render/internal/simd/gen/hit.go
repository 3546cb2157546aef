package main

import (
	"fmt"
	"math"
)

// These kernels mirror the methods Hit of the package camera.

func hitBall(k *kernel) {
	const leastFacing, throughGround = 0.02, 0.5

	ball := k.fields("ballRow")
	k.eachColumn(func(column vec) {
		// As a product, 1 − |seen|² keeps its digits at the limb.
		along := column.mul(ball("step"))
		within := ball("toLeft").add(along).mulAdd(ball("toRight").sub(along), ball("beyond"))
		distance := within.from(1).max(k.number(0)).root()
		cover := within.mul(distance.plus(1).roughInverse()).mulAdd(ball("pixels"), k.number(0.5)).unit()

		inward := k.number(1).div(distance.max(k.number(1)))
		x, y := ball("x").add(along).mul(inward), ball("y").mul(inward)
		facing := within.max(k.number(0)).root()

		averted := facing.mulFrom(k.number(0.35), y.mulFrom(k.number(0.275), x.mulAdd(k.number(0.225), k.number(0.5))))
		limb := facing.from(1)
		lit := averted.mul(averted.mulFrom(k.number(0.2), k.number(0.72)))
		limb.mul(limb).mulAdd(k.number(0.12), lit).store(array("Shade"))

		var normal [3]vec
		for n := range normal {
			axis := func(name string) vec { return ball(fmt.Sprint(name, "+", 4*n)) }
			normal[n] = facing.mulAdd(axis("toward"), y.mulAdd(axis("up"), x.mul(axis("right"))))
		}

		sunk := normal[2].mulAdd(ball("sinking"), ball("sunk")).unit()
		sunk.mulFrom(k.number(throughGround), k.number(1)).mul(cover).store(array("Cover"))

		// In the north 1 − h would cancel, and is |z|²/(1 + h).
		one := k.number(1).held()
		over := normal[2].choose(one, normal[2].plus(1))
		under := normal[2].choose(normal[2].from(1), normal[0].norm(normal[1]))
		stretch := over.div(under.max(k.number(1e-15)))
		normal[0].mul(stretch).store(array("X"))
		normal[1].mul(stretch).store(array("Y"))
		foreshortening := facing.max(k.number(leastFacing)).root()
		stretch.mul(ball("step")).div(foreshortening).store(array("Pixel"))

		// Across the limb a pixel is longer than its mean length, and so is the rounding of a place.
		perFacing := k.result("VRSQRTPS", within.abs().max(k.number(1e-20)))
		foreshortening.mul(perFacing).times(alongRow).store(array("Noise"))
	})
}

func hitGround(k *kernel) {
	ground := k.fields("groundRow")
	k.eachColumn(func(column vec) {
		x, y := column.mulAdd(ground("step"), ground("first")), column.mulAdd(ground("step+4"), ground("first+4"))
		x.store(array("X"))
		y.store(array("Y"))
		ground("pixel").store(array("Pixel"))
		k.number(0).store(array("Noise"))

		ground("radius").sub(x.norm(y).root()).div(ground("pixel")).plus(0.5).unit().store(array("Cover"))

		away := x.sub(ground("shadow")).norm(y.sub(ground("shadow+4")))
		inside := away.mulFrom(ground("perSpread"), k.number(1)).unit()
		inside.mul(inside).mulAdd(ground("darkest"), ground("lightest")).store(array("Shade"))
	})
}

func hitFan(k *kernel) {
	fan := k.fields("fanRow")

	// This leaves log h in X and Y, the distance from the centre in Pixel, and in Cover a mask of what may be hit.
	k.eachColumn(func(column vec) {
		x, y := column.add(fan("first")), fan("first+4").held()
		square := x.norm(y).max(k.number(0.01))
		distance := square.root()
		size := square.mul(fan("squareScale")).fineLog().mulAdd(k.number(0.5), fan("logRest"))

		near := size.mul(distance).less(k.number(1))
		near.store(array("Cover"))
		size.and(near).store(array("X"))
		x.fineArg(y).store(array("Y"))
		distance.store(array("Pixel"))
		k.number(0).store(array("Shade"))
		k.number(0).store(array("Noise"))
	})

	finish := func(x, y, pixel, inside vec) {
		inside.div(pixel).plus(1).unit().and(k.row("Cover")).store(array("Cover"))
		x.store(array("X"))
		y.store(array("Y"))
		pixel.store(array("Pixel"))
	}
	k.when("fanRow_closed(SI)", func() {
		k.eachGroup(func() {
			y := k.row("X").times(-0.5 / math.Pi)
			finish(k.row("Y").times(0.5/math.Pi), y, k.number(0.5/math.Pi).div(k.row("Pixel")), y)
		})
	})
	k.when("fanRow_opening(SI)", func() {
		k.eachGroup(func() {
			v, unsettled := solveFan(k, fan)
			x, y := v[1].neg(), v[0].plus(-1)

			slope := v[0].mulAdd(fan("b"), fan("a")).norm(v[1].mul(fan("b")))
			pixel := v[0].norm(v[1]).div(slope).root().div(k.row("Pixel"))
			inside := y.min(pixel.mulAdd(k.number(0.5), x.abs().from(0.5)))

			// What has not settled counts as a hit at NaN, and so the row is lost.
			finish(x.or(unsettled), y, pixel, inside)
			unsettled.choose(k.number(1), k.row("Cover")).store(array("Cover"))
		})
	})
}

// solveFan follows Fan.Solve of the package plane: it returns the v = eˢ for which as + bv = b − log h.
func solveFan(k *kernel, fan func(string) vec) (v [2]vec, unsettled vec) {
	const (
		mostSteps = 30
		settled   = 1e-7 // the square of a step after which the next would be lost in rounding
		highest   = 40   // the greatest Re s for which |v|² is a float32
	)

	goal := [2]vec{fan("b").sub(k.row("X")).spilled(), k.row("Y").neg().spilled()}
	norm := goal[0].norm(goal[1]).max(k.number(1e-30))
	log := norm.log().mulAdd(k.number(0.5), fan("logB").neg())
	byLog := log.less(norm.root().div(fan("a")))
	s := [2]vec{
		byLog.choose(log, goal[0].div(fan("a"))),
		byLog.choose(goal[0].held().fineArg(goal[1].held()), goal[1].div(fan("a"))),
	}

	v = [2]vec{k.number(0).spilled(), k.number(0).spilled()}
	unsettled = k.bits(1<<32 - 1).held()
	steps := k.number(0).spilled()
	k.while(func() vec { return unsettled.and(steps.less(k.number(mostSteps))) }, func(vec) {
		re, im := fineExp(s[0].min(k.number(highest)), s[1])
		missRe := re.mulAdd(fan("b"), s[0].mulAdd(fan("a"), goal[0].neg()))
		missIm := im.mulAdd(fan("b"), s[1].mulAdd(fan("a"), goal[1].neg()))
		slopeRe, slopeIm := re.mulAdd(fan("b"), fan("a")), im.mul(fan("b"))

		perSlope := k.number(1).div(slopeRe.norm(slopeIm))
		stepRe := missRe.mulAdd(slopeRe, missIm.mul(slopeIm)).mul(perSlope)
		stepIm := missRe.mulFrom(slopeIm, missIm.mul(slopeRe)).mul(perSlope)

		v[0].set(im.mulAdd(stepIm, re.mulFrom(stepRe, re)))
		v[1].set(re.mulFrom(stepIm, im.mulFrom(stepRe, im)))
		s[0].set(s[0].sub(stepRe))
		s[1].set(s[1].sub(stepIm))

		unsettled.set(stepRe.norm(stepIm).notLess(k.number(settled)).or(k.number(highest).less(s[0])))
		steps.set(steps.plus(1))
	})
	return v, unsettled
}
