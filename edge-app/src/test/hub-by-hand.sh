# The steps of the manual of a8ee0c8. HubRecipeTest checks that a broker which was set up so goes on working.
cd /etc/mosquitto/certs
openssl req -x509 -newkey rsa:3072 -nodes -days 3650 -subj /CN=eeg-hub-ca \
    -addext keyUsage=critical,keyCertSign,cRLSign -keyout ca.key -out ca.crt
openssl req -x509 -newkey rsa:3072 -nodes -days 825 -CA ca.crt -CAkey ca.key -subj /CN=hub.example.org \
    -addext subjectAltName=DNS:hub.example.org -addext basicConstraints=CA:FALSE \
    -addext keyUsage=critical,digitalSignature,keyEncipherment -addext extendedKeyUsage=serverAuth \
    -keyout hub.key -out hub.crt
mosquitto_passwd -c /etc/mosquitto/passwords hub
mosquitto_passwd /etc/mosquitto/passwords bedroom-1
chown mosquitto: hub.key hub.crt /etc/mosquitto/passwords /etc/mosquitto/acl
chmod 600 hub.key /etc/mosquitto/passwords /etc/mosquitto/acl
systemctl restart mosquitto
