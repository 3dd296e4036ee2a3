/* Needs more RAM than any board has, though its image is small. */
static volatile char huge[200000];

int main(void)
{
    return huge[0];
}
