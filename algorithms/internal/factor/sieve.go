package factor

// Least returns the least prime factor of each number from 2 to n, at that index.
func Least(n int) []int32 {
	least := make([]int32, n+1)
	for p := 2; p <= n; p++ {
		if least[p] != 0 {
			continue
		}

		for multiple := p; multiple <= n; multiple += p {
			if least[multiple] == 0 {
				least[multiple] = int32(p)
			}
		}
	}
	return least
}
