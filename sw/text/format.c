/* Laying out each conversion of a printf pattern. */
#include <lcdfb/format.h>

#include <limits.h>

#include "../graphics/hints.h"
#include "conversion.h"
#include "number.h"

#define NO_POINT      INT_MIN
#define SIGN_BIT      (UINT64_C(1) << 63)
#define INFINITE_BITS (UINT64_C(0x7FF) << 52)

struct output {
    char *next, *end;
    size_t lost; /* bytes for which there was no room */
};

ALWAYS_INLINE void put(struct output *out, char byte)
{
    if (LIKELY(out->next != out->end))
        *out->next++ = byte;
    else
        out->lost++;
}

NOINLINE void repeat(struct output *out, char byte, int count)
{
    while (count-- > 0)
        put(out, byte);
}

/* Puts all that comes before a body of `size` bytes: `radix` is 0, or the x of 0x. Returns how many
 * spaces must follow the body. */
static int start_field(struct output *out, const struct conversion *conversion, char radix,
                       int size)
{
    int padding = conversion->width - size - (conversion->sign != 0) - 2 * (radix != 0);
    if (padding <= 0 && !(conversion->sign | radix))
        return 0;
    if (!conversion->left && !conversion->zeros)
        repeat(out, ' ', padding);
    if (conversion->sign)
        put(out, conversion->sign);
    if (radix) {
        repeat(out, '0', 1);
        repeat(out, radix, 1);
    }
    if (!conversion->left && conversion->zeros)
        repeat(out, '0', padding);
    return conversion->left ? padding : 0;
}

NOINLINE int put_text(struct output *out, struct conversion *conversion, const char *text, int size)
{
    conversion->zeros = false;
    int padding = start_field(out, conversion, 0, size);
    for (int i = 0; i < size; i++)
        put(out, text[i]);
    return padding;
}

NOINLINE int put_string(struct output *out, struct conversion *conversion)
{
    const char *text = conversion->string ? conversion->string : "(null)";
    int size = 0;
    while (size != conversion->precision && text[size])
        size++;
    return put_text(out, conversion, text, size);
}

/* Puts each byte of a wide string's UTF-8 `times` times, 0 or 1, and counts the bytes. No character
 * is cut at the limit. */
RARE int put_utf8(struct output *out, const wchar_t *text, unsigned limit, int times)
{
    unsigned size = 0;
    for (uint32_t character; size != limit && (character = (uint32_t)*text++) != 0;) {
        int more = (character > 0x7F) + (character > 0x7FF) + (character > 0xFFFF);
        if (size + more >= limit)
            break;
        size += 1 + more;
        repeat(out, (char)((more ? 0xFF80 >> more : 0) | character >> 6 * more), times);
        while (more--)
            repeat(out, (char)(0x80 | (character >> 6 * more & 0x3F)), times);
    }
    return (int)size;
}

/* %lc and %ls. */
RARE int put_wide(struct output *out, const struct conversion *conversion)
{
    const wchar_t one[] = {(wchar_t)conversion->bits, 0};
    const wchar_t *text = conversion->kind == STRING ? conversion->string : one;
    unsigned limit = conversion->precision < 0 ? INT_MAX : (unsigned)conversion->precision;
    int padding = start_field(out, conversion, 0, put_utf8(out, text, limit, 0));
    put_utf8(out, text, limit, 1);
    return padding;
}

/* In the case of the conversion's letter. */
static char letter_like(const struct conversion *conversion, char capital)
{
    return (char)(capital | (conversion->letter & ('a' - 'A')));
}

/* Puts the digits from `first` to just before `end`, which may lie outside those that there are.
 * A point follows the digit before `point`. */
static void put_digits(struct output *out, const struct conversion *conversion,
                       const struct number *number, int first, int point, int end)
{
    const char *symbols = conversion->letter < 'a' ? "0123456789ABCDEF" : "0123456789abcdef";
    const unsigned count = (unsigned)number->count;
    struct output quick = *out; /* which can stay in registers */
    while (first != end) {
        put(&quick, symbols[(unsigned)first < count ? number->digits[first] : 0]);
        if (++first == point)
            put(&quick, '.');
    }
    *out = quick;
}

NOINLINE int put_integer(struct output *out, struct conversion *conversion, struct number *number)
{
    uint64_t value = conversion->bits;
    if (conversion->kind == SIGNED && value & SIGN_BIT) {
        conversion->sign = '-';
        value = -value;
    }
    char letter = conversion->letter;
    int base = letter == 'o' ? 8 : conversion->kind == SIGNED || letter == 'u' ? 10 : 16;
    bool shows_base = conversion->alternate || conversion->kind == POINTER;
    lcdfb_number_of_integer(number, value, base);

    int size = number->count + (shows_base && base == 8);
    int least = conversion->precision < 0 ? 1 : conversion->precision;
    size = size < least ? least : size;
    conversion->zeros &= conversion->precision < 0;
    char radix = shows_base && base == 16 && value ? letter_like(conversion, 'X') : 0;
    int padding = start_field(out, conversion, radix, size);
    put_digits(out, conversion, number, number->count - size, NO_POINT, number->count);
    return padding;
}

/* The digits after the point, without the zeros at their end. */
static int places_needed(const struct number *number)
{
    int count = number->count;
    while (count > 0 && number->digits[count - 1] == 0)
        count--;
    return count > number->point ? count - number->point : 0;
}

/* Puts all of a real number but its exponent, which is `more` bytes long. */
static int put_fixed(struct output *out, const struct conversion *conversion, char radix,
                     const struct number *number, int places, int more)
{
    int point = number->point, first = point > 0 ? 0 : point - 1;
    bool has_point = places > 0 || conversion->alternate;
    int size = point - first + has_point + places + more;
    int padding = start_field(out, conversion, radix, size);
    put_digits(out, conversion, number, first, has_point ? point : NO_POINT, point + places);
    return padding;
}

/* %a, %e and %g. */
RARE int put_scientific(struct output *out, const struct conversion *conversion,
                        struct number *number, uint64_t bits)
{
    bool hexadecimal = conversion->letter == letter_like(conversion, 'A');
    int places = conversion->precision, exponent;
    if (hexadecimal) {
        exponent = lcdfb_number_of_double_in_hex(number, bits, places);
        places = places < 0 ? places_needed(number) : places;
    } else {
        bool general = conversion->letter == letter_like(conversion, 'G');
        places = places < 0 ? 6 - general : places - (general && places > 0);
        lcdfb_number_of_double(number, bits, 1 + places, true);
        exponent = number->point - 1;
        bool fixed = general && exponent >= -4 && exponent <= places;
        if (fixed)
            places -= exponent;
        else
            number->point = 1;
        if (general && !conversion->alternate)
            places = places_needed(number);
        if (fixed)
            return put_fixed(out, conversion, 0, number, places, 0);
    }

    int magnitude = exponent < 0 ? -exponent : exponent;
    int size = 1 + (magnitude > 9 || !hexadecimal) + (magnitude > 99) + (magnitude > 999);
    char radix = hexadecimal ? letter_like(conversion, 'X') : 0;
    int padding = put_fixed(out, conversion, radix, number, places, 2 + size);
    repeat(out, letter_like(conversion, hexadecimal ? 'P' : 'E'), 1);
    repeat(out, exponent < 0 ? '-' : '+', 1);
    lcdfb_number_of_integer(number, (unsigned)magnitude, 10);
    put_digits(out, conversion, number, number->count - size, NO_POINT, number->count);
    return padding;
}

static int put_real(struct output *out, struct conversion *conversion, struct number *number)
{
    uint64_t bits = conversion->bits & ~SIGN_BIT;
    if (conversion->bits & SIGN_BIT)
        conversion->sign = '-';
    if (bits >= INFINITE_BITS) {
        static const char names[][4] = {"INF", "NAN", "inf", "nan"};
        return put_text(out, conversion,
                        names[(bits > INFINITE_BITS) + 2 * (conversion->letter >= 'a')], 3);
    }
    if (conversion->letter != letter_like(conversion, 'F'))
        return put_scientific(out, conversion, number, bits);
    int places = conversion->precision < 0 ? 6 : conversion->precision;
    lcdfb_number_of_double(number, bits, places, false);
    return put_fixed(out, conversion, 0, number, places, 0);
}

static void put_conversion(struct output *out, struct conversion *conversion)
{
    struct number number;
    char byte = (char)conversion->bits;
    if (conversion->kind != SIGNED && conversion->kind != REAL)
        conversion->sign = 0;
    int padding = conversion->kind == REAL       ? put_real(out, conversion, &number)
                  : conversion->kind < CHARACTER ? put_integer(out, conversion, &number)
                  : conversion->letter == WIDE && conversion->bits ? put_wide(out, conversion)
                  : conversion->kind == STRING                     ? put_string(out, conversion)
                                               : put_text(out, conversion, &byte, 1);
    if (padding > 0)
        repeat(out, ' ', padding);
}

/* Copies the pattern up to its next conversion, or its end. */
static const char *put_literal(struct output *out, const char *pattern)
{
    struct output quick = *out;
    for (char byte; (byte = *pattern) != '\0'; pattern++) {
        if (!LIKELY(byte != '%') && *++pattern != '%') {
            pattern--;
            break;
        }
        put(&quick, byte);
    }
    *out = quick;
    return pattern;
}

int lcdfb_vformat(char *to, size_t size, const char *pattern, va_list list)
{
    struct output out = {to, size > 0 ? to + (size <= INT_MAX ? size - 1 : INT_MAX) : to, 0};
    struct arguments arguments;
    arguments.pattern = pattern;
    va_copy(arguments.first, list);
    va_copy(arguments.next, list);
    bool ok = true;
    while (*pattern) {
        pattern = put_literal(&out, pattern);
        if (!*pattern++)
            break;
        struct conversion conversion;
        const char *after = lcdfb_read_conversion(&conversion, pattern, &arguments);
        if (conversion.kind > REFUSED) {
            put_conversion(&out, &conversion);
        } else if (conversion.kind == UNKNOWN) {
            for (pattern--; pattern != after; pattern++)
                repeat(&out, *pattern, 1);
        }
        pattern = after;
        if (conversion.kind == REFUSED || out.lost > INT_MAX) {
            ok = false;
            break;
        }
    }
    va_end(arguments.first);
    va_end(arguments.next);
    if (size > 0)
        *out.next = '\0';
    size_t length = (size_t)(out.next - to) + out.lost;
    return ok && length <= INT_MAX ? (int)length : -1;
}

int lcdfb_format(char *to, size_t size, const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    int length = lcdfb_vformat(to, size, pattern, arguments);
    va_end(arguments);
    return length;
}
