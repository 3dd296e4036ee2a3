/* Fits 128 KiB only with a smaller stack. */
static volatile char large[114 << 10];

int main(void)
{
    return large[0];
}
