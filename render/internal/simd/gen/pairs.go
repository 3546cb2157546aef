package main

import (
	"slices"
	"strings"
)

// eachPair is like eachGroup for a body that never branches on its numbers, and does two groups side by side.
// The processor looks too short a way ahead to overlap two long chains of instructions by itself.
// The body may hold eight registers at once.
func (k *kernel) eachPair(body func()) {
	k.emit("XORQ AX, AX")
	k.repeat("JLT", func() {
		start, older := len(k.steps), k.registers
		body()
		k.double(start, older)

		k.emit("ADDQ $16, AX")
		k.emit("CMPQ AX, Row_Count(DI)")
	})
}

// double follows each step from start on by its twin for the next group. The registers up to older serve both.
func (k *kernel) double(start, older int) {
	steps := slices.Clone(k.steps[start:])
	k.steps = k.steps[:start]

	writes := map[int]int{}
	for _, s := range steps {
		if len(s.registers) > 0 {
			writes[s.registers[len(s.registers)-1]]++
		}
	}

	twins, moved := map[int]int{}, map[int]int{}
	for n, s := range steps {
		moved[start+n] = len(k.steps)
		if s.loopsTo > 0 {
			s.loopsTo = moved[s.loopsTo]
		}
		k.steps = append(k.steps, s)

		switch {
		case len(s.registers) == 0:
		case strings.HasPrefix(s.text, "VBROADCASTSS") && writes[s.registers[0]] == 1: // a constant that is left alone
			twins[s.registers[0]] = s.registers[0]
		default:
			k.steps = append(k.steps, k.twin(s, twins, older))
		}
	}
}

func (k *kernel) twin(s step, twins map[int]int, older int) step {
	twin := step{text: s.text}
	if index := strings.Index(s.text, "(AX*4)"); index >= 0 {
		base := strings.LastIndex(s.text[:index], "(")
		twin.text = s.text[:base] + "+32" + s.text[base:]
	}

	for _, r := range s.registers {
		if r <= older {
			twins[r] = r
		} else if twins[r] == 0 {
			k.registers++
			twins[r] = k.registers
		}
		twin.registers = append(twin.registers, twins[r])
	}
	return twin
}
