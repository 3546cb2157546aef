// Prints the nanoseconds that Arb takes for j, or with an argument for Delta, at 53 bits,
// on every 8th pixel each way of the first view at 1920x1080.
#include <stdio.h>
#include <time.h>
#if __has_include(<acb_modular.h>)
#include <acb_modular.h>
#else
#include <flint/acb_modular.h>
#endif

int main(int argc, char **argv) {
	acb_t z, value;
	acb_init(z);
	acb_init(value);
	long count = 0;
	clock_t start = clock();
	for (int y = 4; y < 1052; y += 8)
		for (int x = 4; x < 1920; x += 8, count++) {
			acb_set_d_d(z, (x + 0.5 - 960) / 640, 0.8 - (y + 0.5 - 540) / 640);
			(argc > 1 ? acb_modular_delta : acb_modular_j)(value, z, 53);
		}
	printf("%f\n", 1e9 * (clock() - start) / CLOCKS_PER_SEC / count);
}
