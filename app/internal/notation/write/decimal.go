package write

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"horocycle/algorithms/precise"
)

// decimal is digits × 10^exponent. Its digits neither begin nor end with 0, so 0 has none.
type decimal struct {
	negative bool
	digits   string
	exponent int
	rounded  bool     // left of the units, so that it has no digit there to write
	tens     *big.Int // a further power of ten that is too great for an int; nil for none
}

func newDecimal(negative bool, digits string, exponent int) decimal {
	trimmed := strings.TrimRight(digits, "0")
	if trimmed == "" {
		return decimal{}
	}

	zeros := len(digits) - len(trimmed)
	return decimal{negative: negative, digits: strings.TrimLeft(trimmed, "0"), exponent: exponent + zeros}
}

// toPlaces rounds x to a multiple of 10^−places.
func toPlaces(x precise.Real, places int) decimal {
	const guardBits = 64

	if n, sure := roundInFloats(x, places); sure {
		return newDecimal(x.Sign() < 0, strconv.FormatInt(n, 10), -places)
	}

	bits := max(0, float64(x.Exponent())+float64(places)*math.Log2(10))
	prec := uint(bits) + guardBits
	n := x.Abs().WithPrec(prec).Mul(precise.PowerOfTen(places, prec)).Round()
	return newDecimal(x.Sign() < 0, n.String(), -places)
}

// logError bounds the error of a natural logarithm in floats, after a few operations on numbers of its size.
func logError(log float64) float64 { return (math.Abs(log) + 16) * 0x1p-46 }

// roundInFloats returns |x|·10^places rounded, and whether floats are enough to be sure of that.
func roundInFloats(x precise.Real, places int) (int64, bool) {
	log, shift := x.LogAbs(), float64(places)*math.Ln10
	scaled := math.Exp(log + shift)

	n := math.Round(scaled)
	return int64(n), math.Abs(scaled-n)+scaled*(logError(log)+logError(shift)) < 0.499
}

// placesFor returns the decimal places at which x, which is not 0, has so many significant digits.
func placesFor(x precise.Real, digits int) int {
	// The logarithm can be out by one beside a power of ten, so look at the leading digits.
	const looked = 24

	log := x.LogAbs()
	guess := int(math.Floor(log / math.Ln10))
	if math.Abs(math.Remainder(log, math.Ln10)) > logError(log) {
		return digits - 1 - guess
	}

	leading := toPlaces(x, max(digits, looked)-guess)
	return digits - len(leading.digits) - leading.exponent
}

// toDigits rounds x to a number of significant digits, at least one.
func toDigits(x precise.Real, digits int) decimal {
	if x.Sign() == 0 {
		return decimal{}
	}

	places := placesFor(x, max(digits, 1))
	result := toPlaces(x, places)
	result.rounded = places < 0
	return result
}

// format writes x positionally unless that takes many zeros, or zeros that stand in place of digits.
func (x decimal) format(d Dialect) string {
	const leadingZeros, trailingZeros = 4, 6
	if x.digits == "" {
		return "0"
	}

	sign := ""
	if x.negative {
		sign = "-"
	}

	whole := len(x.digits) + x.exponent // the digits before the point
	switch {
	case whole < -leadingZeros || x.exponent > trailingZeros || x.rounded || x.tens != nil:
		power := big.NewInt(int64(whole - 1))
		if x.tens != nil {
			power.Add(power, x.tens)
		}

		mantissa := strings.TrimSuffix(x.digits[:1]+"."+x.digits[1:], ".")
		return sign + scientific(mantissa, digits(power.String(), d), d)
	case x.exponent >= 0:
		return sign + x.digits + strings.Repeat("0", x.exponent)
	case whole <= 0:
		return sign + "0." + strings.Repeat("0", -whole) + x.digits
	}
	return sign + x.digits[:whole] + "." + x.digits[whole:]
}

func scientific(mantissa, exponent string, d Dialect) string {
	switch {
	case !d.isTeX():
		return mantissa + "e" + exponent
	case mantissa == "1":
		return raised("10", exponent, d)
	}
	return mantissa + `\times ` + raised("10", exponent, d)
}

// imaginary writes x times i.
func (x decimal) imaginary(d Dialect) string {
	text, unit := x.format(d), unitSymbol.in(d)
	switch {
	case text == "0":
		return "0"
	case text == "1":
		return unit
	case text == "-1":
		return "-" + unit
	case d.isCode():
		return text + "*" + unit
	}
	return text + unit
}

// complexDecimal writes re + i·im, which in JSON is a pair.
func complexDecimal(re, im decimal, d Dialect) string {
	if d == JSON {
		return "[" + re.format(d) + "," + im.format(d) + "]"
	}
	return sum(re.format(d), im.imaginary(d))
}

// Decimal writes z to some decimal places, as short text that parses back.
func Decimal(z precise.Complex, places int) string {
	return complexDecimal(toPlaces(z.Re, places), toPlaces(z.Im, places), Plain)
}

// ShortDecimal is [Decimal] for people: it elides the middle of a long part.
func ShortDecimal(z precise.Complex, places int) string {
	const kept = 7

	re := elide(toPlaces(z.Re, places).format(Plain), kept)
	im := elide(toPlaces(z.Im, places).imaginary(Plain), kept+len("i"))
	return strings.ReplaceAll(sum(re, im), "-", "−")
}

// Significant writes x to some significant digits, such as "3" or "1.25e-300".
func Significant(x precise.Real, digits int) string { return toDigits(x, digits).format(Plain) }
