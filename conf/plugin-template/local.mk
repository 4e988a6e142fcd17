# The Lehr to use on this machine. Keep this file out of version control.
LOCAL_LEHR = PATH_OF_LEHR
