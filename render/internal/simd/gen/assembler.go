package main

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
)

// file is the assembly so far.
type file struct {
	code      bytes.Buffer
	constants []uint32
}

// kernel is a function being written. Its arguments are pointers, in DI and SI.
type kernel struct {
	*file
	steps     []step
	registers int
	labels    int
	frame     int // bytes of stack
}

// step is an instruction, with a %s for each of its virtual registers.
type step struct {
	text      string
	registers []int
	loopsTo   int // the step that it jumps back to, if above 0
}

// vec is eight numbers: in a virtual register, or in memory from which each use loads them anew.
type vec struct {
	k        *kernel
	register int
	load     string
}

func (k *kernel) emit(text string, operands ...vec) {
	s := step{text: text}
	for _, v := range operands {
		s.registers = append(s.registers, v.held().register)
	}
	k.steps = append(k.steps, s)
}

// result emits an instruction whose last operand is a new register.
func (k *kernel) result(op string, operands ...vec) vec {
	k.registers++
	v := vec{k: k, register: k.registers}
	k.emit(op+" "+strings.Repeat("%s, ", len(operands))+"%s", append(operands, v)...)
	return v
}

// held returns v in a register.
func (v vec) held() vec {
	if v.load == "" {
		return v
	}
	return v.k.result(v.load + ",")
}

// variable returns a copy of v that may be set.
func (v vec) variable() vec {
	if v.load != "" {
		return v.held()
	}
	return v.k.result("VMOVAPS", v)
}

// set changes a variable, or a value that is in memory as a vector.
func (v vec) set(to vec) {
	if place, inMemory := strings.CutPrefix(v.load, "VMOVUPS "); inMemory {
		to.store(place)
	} else {
		v.k.emit("VMOVAPS %s, %s", to, v)
	}
}

// spilled returns v on the stack, where it takes no register.
func (v vec) spilled() vec {
	place := fmt.Sprintf("%d(SP)", v.k.frame)
	v.k.frame += 32
	v.store(place)
	return v.k.vector(place)
}

func (v vec) store(place string)          { v.k.emit("VMOVUPS %s, "+place, v) }
func (k *kernel) vector(place string) vec { return vec{k: k, load: "VMOVUPS " + place} }
func (k *kernel) scalar(place string) vec { return vec{k: k, load: "VBROADCASTSS " + place} }

func (k *kernel) bits(pattern uint32) vec {
	if !slices.Contains(k.constants, pattern) {
		k.constants = append(k.constants, pattern)
	}
	return k.scalar(fmt.Sprintf("constants<>+%d(SB)", 4*slices.Index(k.constants, pattern)))
}

func (k *kernel) number(x float64) vec { return k.bits(math.Float32bits(float32(x))) }

// counting returns 0, 1, …, 7.
func (k *kernel) counting() vec { return k.vector("counting<>(SB)") }

func (k *kernel) label() string {
	k.labels++
	return fmt.Sprint("label", k.labels)
}

// when runs body if the bool at a place is true.
func (k *kernel) when(place string, body func()) {
	end := k.label()
	k.emit("CMPB " + place + ", $0")
	k.emit("JEQ " + end)
	body()
	k.emit(end + ":")
}

// repeat runs body again and again, for as long as it ends on the given condition.
func (k *kernel) repeat(jump string, body func()) {
	top, start := k.label(), len(k.steps)
	k.emit(top + ":")
	body()
	k.steps = append(k.steps, step{text: jump + " " + top, loopsTo: start + 1})
}

// while runs body for as long as test gives a mask with some lane set.
func (k *kernel) while(test func() vec, body func(mask vec)) {
	end := k.label()
	k.repeat("JMP", func() {
		mask := test()
		k.emit("VTESTPS %s, %s", mask, mask)
		k.emit("JEQ " + end)
		body(mask)
	})
	k.emit(end + ":")
}

// lives returns each register's last step. One that enters a loop lives to the loop's end.
func (k *kernel) lives() map[int]int {
	first, last := map[int]int{}, map[int]int{}
	for n, s := range k.steps {
		for _, r := range s.registers {
			if _, seen := first[r]; !seen {
				first[r] = n
			}
			last[r] = n
		}
		for r := range last {
			if first[r] < s.loopsTo && last[r] >= s.loopsTo && s.loopsTo > 0 {
				last[r] = n
			}
		}
	}
	return last
}

// kernel writes a function.
func (f *file) kernel(name string, body func(*kernel), arguments ...string) {
	k := &kernel{file: f}
	body(k)

	fmt.Fprintf(&f.code, "\nTEXT ·%s(SB), 0, $%d-%d\n", name, k.frame, 8*len(arguments))
	for n, argument := range arguments {
		fmt.Fprintf(&f.code, "\tMOVQ %s+%d(FP), %s\n", argument, 8*n, []string{"DI", "SI"}[n])
	}

	physical := k.allocate(name)
	for _, s := range k.steps {
		if s.text == "VMOVAPS %s, %s" && physical[s.registers[0]] == physical[s.registers[1]] {
			continue
		}

		text := s.text
		for _, r := range s.registers {
			text = strings.Replace(text, "%s", fmt.Sprint("Y", physical[r]), 1)
		}
		if !strings.HasSuffix(text, ":") {
			text = "\t" + text
		}
		f.code.WriteString(text + "\n")
	}
	f.code.WriteString("\tVZEROUPPER\n\tRET\n")
}

// allocate gives each virtual register one of the processor's sixteen.
func (k *kernel) allocate(name string) map[int]int {
	physical, last, busyUntil := map[int]int{}, k.lives(), slices.Repeat([]int{-1}, 16)

	for n, s := range k.steps {
		for _, r := range s.registers {
			if _, ok := physical[r]; ok {
				continue
			}

			// An operand that ends here gives its register to the result, which makes a copy needless.
			free := slices.Index(busyUntil, n)
			if free < 0 {
				free = slices.IndexFunc(busyUntil, func(until int) bool { return until < n })
			}
			if free < 0 {
				panic(fmt.Sprintf("%s is out of registers at step %d, %s", name, n, s.text))
			}
			physical[r], busyUntil[free] = free, last[r]
		}
	}
	return physical
}

const heading = `// Code generated by go run ./gen. DO NOT EDIT.

#include "go_asm.h"
#include "textflag.h"

`

func (f *file) bytes() []byte {
	text := []byte(heading)
	for n := range 8 {
		text = fmt.Appendf(text, "DATA counting<>+%d(SB)/4, $%#08x\n", 4*n, math.Float32bits(float32(n)))
	}
	text = append(text, "GLOBL counting<>(SB), RODATA|NOPTR, $32\n\n"...)

	for n, c := range f.constants {
		text = fmt.Appendf(text, "DATA constants<>+%d(SB)/4, $%#08x\n", 4*n, c)
	}
	text = fmt.Appendf(text, "GLOBL constants<>(SB), RODATA|NOPTR, $%d\n", 4*len(f.constants))

	return append(text, f.code.Bytes()...)
}
