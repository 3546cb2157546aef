package main

import "fmt"

const rounding = 3e-7 // the relative error of a few operations in float32

// eachGroup runs body for each eight pixels of the Row at DI, with their first index in AX and their own in BX.
func (k *kernel) eachGroup(body func()) {
	k.emit("XORQ AX, AX")
	k.emit("XORQ BX, BX")
	k.repeat("JLT", func() {
		body()
		k.emit("INCQ BX")
		k.emit("ADDQ $8, AX")
		k.emit("CMPQ AX, Row_Count(DI)")
	})
}

func array(name string) string          { return "Row_" + name + "(DI)(AX*4)" }
func (k *kernel) row(name string) vec   { return k.vector(array(name)) }
func (k *kernel) table(name string) vec { return k.scalar("Table_" + name + "(SI)") }

// doubt notes a mask, with MOVB, or adds it to what is noted, with ORB.
func (v vec) doubt(op string) {
	v.k.emit("VMOVMSKPS %s, DX", v)
	v.k.emit(op + " DX, Row_Doubts(DI)(BX*1)")
}

// fields returns a reader of the fields of the struct at SI.
func (k *kernel) fields(kind string) func(name string) vec {
	return func(name string) vec { return k.scalar(fmt.Sprintf("(%s_%s)(SI)", kind, name)) }
}

// eachColumn is eachGroup with the pixels' numbers.
func (k *kernel) eachColumn(body func(column vec)) {
	column := k.counting().held()
	k.eachGroup(func() {
		body(column)
		column.set(column.plus(8))
	})
}
