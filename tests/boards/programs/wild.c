/* Stores to an address where there is nothing. */
int main(void)
{
    *(volatile int *)0x12345670 = 1;
    for (;;)
        continue;
}
