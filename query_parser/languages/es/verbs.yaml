# The verbs of questions. After the infinitive come the stems that differ from it:
# stressed (piens-a), weak (pid-ió), past (tuv-o), jpast (dij-eron), ypast (constru-yó), future (tendr-á),
# subjunctive (teng-a).
conjugations:
  - {tag: INF, classes: ar, endings: ar}
  - {tag: INF, classes: er, endings: er}
  - {tag: INF, classes: ir, endings: ir}
  - {tag: V, classes: ar, stem: stressed, endings: a an}
  - {tag: V, classes: er ir, stem: stressed, endings: e en}
  - {tag: V, classes: ar, stem: stressed, endings: o as e en, score: "0.3"}
  - {tag: V, classes: er ir, stem: stressed, endings: o es, score: "0.3"}
  - {tag: V, classes: er ir, stem: stressed, unless: subjunctive, endings: a an, score: "0.3"}
  - {tag: V, classes: er ir, stem: subjunctive, only: subjunctive, endings: a an, score: "0.5"}
  - {tag: V, classes: ar, endings: amos ó aron aba aban ará arán aría arían ara aran}
  - {tag: V, classes: er ir, endings: emos imos ía ían}
  - {tag: V, classes: er ir, stem: weak, unless: past, endings: ió ieron iera ieran}
  - {tag: V, classes: er ir, stem: past, only: past, endings: o ieron iera ieran}
  - {tag: V, classes: er ir, stem: jpast, only: jpast, endings: o eron era eran}
  - {tag: V, classes: er ir, stem: ypast, only: ypast, endings: ó eron era eran}
  - {tag: V, classes: er, unless: future, endings: erá erán ería erían}
  - {tag: V, classes: ir, unless: future, endings: irá irán iría irían}
  - {tag: V, classes: er ir, stem: future, only: future, endings: á án ía ías ían}
  - {tag: GER, classes: ar, endings: ando}
  - {tag: GER, classes: er ir, stem: weak, endings: iendo}
  - {tag: PART, classes: ar, endings: ado ada ados adas, features: &agreement {o: m sg, a: f sg, os: m pl, as: f pl}}
  - {tag: PART, classes: er ir, endings: ido ida idos idas, features: *agreement}
spelling-changes:
  ar: {ce: que, ge: gue, ze: ce}
  er: {ca: zca, co: zco, ga: ja, go: jo}
  ir: {ca: zca, co: zco, ga: ja, go: jo}
verbs: >
  abandonar abarcar acabar aceptar actuar adoptar afectar afirmar alcanzar albergar analizar anotar anunciar aplicar
  apoyar asociar atacar aumentar ayudar bajar basar bordear buscar calcular cambiar cantar capturar causar celebrar
  citar clasificar colindar colocar comparar completar comprar comunicar conectar conservar considerar constar consultar
  contestar continuar controlar crear cruzar cultivar declarar dedicar dejar denominar derivar derrotar desarrollar
  desear desembocar designar determinar diferenciar diseñar dominar durar editar elaborar eliminar emplear enseñar
  entrar entregar enumerar enviar escuchar esperar estudiar evaluar evitar examinar experimentar explicar expresar
  fabricar faltar financiar firmar formar funcionar fundar ganar generar gustar habitar hablar hallar identificar
  implicar importar indicar informar iniciar instalar intentar interesar inventar investigar lanzar liderar limitar
  lindar listar llamar llegar llevar localizar lograr luchar mandar marcar matar mejorar mencionar mirar modificar
  necesitar nombrar observar ocupar operar organizar originar pagar participar pasar pesar preguntar preparar presentar
  proporcionar provocar publicar quedar realizar rechazar recomendar:stressed=recomiend recuperar reemplazar referenciar
  registrar regresar regular relacionar representar resultar retirar revelar revisar rodear sacar señalar separar
  significar situar solicitar sumar superar terminar tocar tomar trabajar transformar transportar trasladar tratar
  ubicar usar utilizar viajar visitar votar
  acordar:stressed=acuerd aprobar:stressed=aprueb atravesar:stressed=atravies cerrar:stressed=cierr
  comenzar:stressed=comienz contar:stressed=cuent costar:stressed=cuest demostrar:stressed=demuestr
  empezar:stressed=empiez encontrar:stressed=encuentr gobernar:stressed=gobiern jugar:stressed=jueg
  mostrar:stressed=muestr pensar:stressed=piens probar:stressed=prueb recordar:stressed=recuerd volar:stressed=vuel
  aparecer aprender beber comprender conceder conocer correr corresponder crecer deber depender desaparecer ejercer
  establecer exceder fallecer nacer ofrecer parecer permanecer pertenecer poseer:ypast=posey proceder proteger recoger
  reconocer recorrer responder romper suceder vencer vender creer:ypast=crey leer:ypast=ley caer:ypast=cay:subjunctive=caig
  defender:stressed=defiend devolver:stressed=devuelv entender:stressed=entiend extender:stressed=extiend
  mover:stressed=muev perder:stressed=pierd promover:stressed=promuev resolver:stressed=resuelv soler:stressed=suel
  tender:stressed=tiend volver:stressed=vuelv
  poder:stressed=pued:past=pud:future=podr querer:stressed=quier:past=quis:future=querr
  saber:past=sup:future=sabr:subjunctive=sep hacer:past=hic:future=har:subjunctive=hag
  tener:stressed=tien:past=tuv:future=tendr:subjunctive=teng
  contener:stressed=contien:past=contuv:future=contendr:subjunctive=conteng
  mantener:stressed=mantien:past=mantuv:future=mantendr:subjunctive=manteng
  obtener:stressed=obtien:past=obtuv:future=obtendr:subjunctive=obteng
  sostener:stressed=sostien:past=sostuv:future=sostendr:subjunctive=sosteng
  poner:past=pus:future=pondr:subjunctive=pong componer:past=compus:future=compondr:subjunctive=compong
  proponer:past=propus:future=propondr:subjunctive=propong suponer:past=supus:future=supondr:subjunctive=supong
  disponer:past=dispus:future=dispondr:subjunctive=dispong traer:jpast=traj:subjunctive=traig
  abrir admitir añadir asistir asumir compartir consistir consumir cubrir cumplir decidir definir describir descubrir
  dirigir discutir dividir emitir escribir exigir existir ocurrir permitir recibir residir reunir subir sufrir surgir
  transmitir unir vivir salir:future=saldr:subjunctive=salg
  conducir:jpast=conduj introducir:jpast=introduj producir:jpast=produj reducir:jpast=reduj traducir:jpast=traduj
  constituir:stressed=constituy:ypast=constituy construir:stressed=construy:ypast=construy
  contribuir:stressed=contribuy:ypast=contribuy destruir:stressed=destruy:ypast=destruy fluir:stressed=fluy:ypast=fluy
  incluir:stressed=incluy:ypast=incluy influir:stressed=influy:ypast=influy sustituir:stressed=sustituy:ypast=sustituy
  adquirir:stressed=adquier convertir:stressed=conviert:weak=convirt referir:stressed=refier:weak=refir
  requerir:stressed=requier:weak=requir sugerir:stressed=sugier:weak=sugir morir:stressed=muer:weak=mur
  conseguir:stressed=consigu:weak=consigu seguir:stressed=sigu:weak=sigu elegir:stressed=elig:weak=elig
  impedir:stressed=impid:weak=impid medir:stressed=mid:weak=mid pedir:stressed=pid:weak=pid
  servir:stressed=sirv:weak=sirv decir:stressed=dic:weak=dic:jpast=dij:future=dir:subjunctive=dig
  venir:stressed=vien:past=vin:future=vendr:subjunctive=veng provenir:stressed=provien:past=provin:subjunctive=proveng
