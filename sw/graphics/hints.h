/* Hints to the compiler, for a CPU on which a taken branch or a saved register is dear. */
#ifndef LCDFB_HINTS_H
#define LCDFB_HINTS_H

#ifdef __GNUC__
#define ALWAYS_INLINE     static inline __attribute__((always_inline)) /* folds constants in */
#define NOINLINE          static __attribute__((noinline))
#define COLD              __attribute__((noinline, cold)) /* compiled for size */
#define LIKELY(condition) __builtin_expect(condition, 1)
#else
#define ALWAYS_INLINE static inline
#define NOINLINE      static
#define COLD
#define LIKELY(condition) (condition)
#endif
#define RARE static COLD

#endif
