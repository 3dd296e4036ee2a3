/* As rtl/soc/soc_fifo.v: up to 255 bytes, and what comes when it is full is dropped. */
#ifndef FAST_QUEUE_H
#define FAST_QUEUE_H

#include <stdint.h>

struct queue {
    uint8_t bytes[256], front, back;
};

static inline int queue_length(const struct queue *queue)
{
    return (uint8_t)(queue->back - queue->front);
}

static inline void queue_push(struct queue *queue, uint8_t byte)
{
    if (queue_length(queue) < UINT8_MAX)
        queue->bytes[queue->back++] = byte;
}

/* 0 if it is empty. */
static inline uint8_t queue_pop(struct queue *queue)
{
    return queue_length(queue) ? queue->bytes[queue->front++] : 0;
}

#endif
