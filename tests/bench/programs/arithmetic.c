/* Signal processing as an instrument would do it. Each kernel prints its clocks, a checksum of its
 * results and its name. It uses only calls that every release has. */
#include <soc.h>
#include <stdio.h>
#include <string.h>

enum { POINTS = 256, TAPS = 32, Q15 = 15, Q30 = 30 };

static int16_t samples[POINTS + TAPS], taps[TAPS], sines[POINTS], real[POINTS], imaginary[POINTS];
static float floats[POINTS + 1];
static int32_t results[POINTS];

static void fir(void)
{
    for (int i = 0; i < POINTS; i++) {
        int32_t sum = 0;
        for (int tap = 0; tap < TAPS; tap++)
            sum += samples[i + tap] * taps[tap];
        results[i] = sum >> Q15;
    }
}

/* A Butterworth low-pass at a tenth of the sample rate. Volatile, as if a user could tune it. */
static void biquad(void)
{
    static volatile int32_t b[3] = {72429549, 144859098, 72429549};
    static volatile int32_t a[2] = {1227265970, -443242341};
    int32_t x1 = 0, x2 = 0, y1 = 0, y2 = 0;
    for (int i = 0; i < POINTS; i++) {
        int32_t x = samples[i] * 32768;
        int64_t sum = (int64_t)b[0] * x + (int64_t)b[1] * x1 + (int64_t)b[2] * x2 +
                      (int64_t)a[0] * y1 + (int64_t)a[1] * y2;
        x2 = x1, x1 = x, y2 = y1;
        results[i] = y1 = (int32_t)(sum >> Q30);
    }
}

/* Radix 2 by decimation in frequency, halving at each stage. The bins stay in bit-reversed order.
 */
static void fft(void)
{
    memcpy(real, samples, sizeof real);
    for (int span = POINTS / 2, step = 1; span > 0; span /= 2, step *= 2)
        for (int first = 0, angle = 0; first < span; first++, angle += step) {
            int32_t sine = sines[angle], cosine = sines[angle + POINTS / 4];
            for (int i = first, j = first + span; j < POINTS; i += 2 * span, j += 2 * span) {
                int32_t x = (real[i] - real[j]) >> 1, y = (imaginary[i] - imaginary[j]) >> 1;
                real[i] = (int16_t)(real[i] - x);
                imaginary[i] = (int16_t)(imaginary[i] - y);
                real[j] = (int16_t)((x * cosine + y * sine) >> Q15);
                imaginary[j] = (int16_t)((y * cosine - x * sine) >> Q15);
            }
        }
    memcpy(results, real, sizeof real);
}

#define FLOAT_KERNEL(name, operator)                                                               \
    static void name(void)                                                                         \
    {                                                                                              \
        for (int i = 0; i < POINTS; i++) {                                                         \
            union {                                                                                \
                float value;                                                                       \
                int32_t bits;                                                                      \
            } result = {floats[i] operator floats[i + 1] };                                        \
            results[i] = result.bits;                                                              \
        }                                                                                          \
    }
FLOAT_KERNEL(float_multiply, *)
FLOAT_KERNEL(float_add, +)
FLOAT_KERNEL(float_divide, /)

static void make_signals(void)
{
    uint32_t noise = 1;
    for (int i = 0; i < POINTS + TAPS; i++) {
        noise ^= noise << 13, noise ^= noise >> 17, noise ^= noise << 5;
        samples[i] = (int16_t)noise / 2;
    }
    for (int i = 0; i <= POINTS; i++)
        floats[i] = (float)samples[i] * 0.0137f;

    /* A point that turns by 2 pi / POINTS at each step, in Q30. */
    const int64_t step_cosine = 1073418433, step_sine = 26350943;
    int64_t x = 32767 << Q15, y = 0;
    for (int i = 0; i < POINTS; i++) {
        sines[i] = (int16_t)(y >> Q15);
        int64_t next_x = (x * step_cosine - y * step_sine) >> Q30;
        y = (y * step_cosine + x * step_sine) >> Q30;
        x = next_x;
    }
    for (int tap = 0; tap < TAPS; tap++) /* a band-pass: four cycles of a sine */
        taps[tap] = sines[(tap * POINTS * 4 / TAPS + 5) % POINTS] / 16;
}

static void measure(const char *name, void (*kernel)(void), uint32_t parts)
{
    uint32_t start = soc_cycles();
    kernel();
    uint32_t clocks = soc_cycles() - start, checksum = 0;
    for (int i = 0; i < POINTS; i++)
        checksum = checksum * 31 + (uint32_t)results[i];
    printf("%lu %lx %s\n", (unsigned long)(clocks / parts), (unsigned long)checksum, name);
}

int main(void)
{
    make_signals();
    measure("FIR of 32 taps in Q15, a sample", fir, POINTS);
    measure("Biquad in Q30, a sample", biquad, POINTS);
    measure("FFT of 256 points in Q15", fft, 1);
    measure("`float` multiply", float_multiply, POINTS);
    measure("`float` add", float_add, POINTS);
    measure("`float` divide", float_divide, POINTS);
    return 0;
}
