# The commoner verbs. After the infinitive come the stems that differ from it:
# stressed (piens-a), weak (pid-ió), past (tuv-o), jpast (dij-eron), ypast (constru-yó), future (tendr-á),
# subjunctive (teng-a). An ending may give a gender and a number after it, as in ada/f/sg.
conjugations:
  - {tag: INF, classes: ar, endings: ar}
  - {tag: INF, classes: er, endings: er}
  - {tag: INF, classes: ir, endings: ir}
  - {tag: V, classes: ar, stem: stressed, endings: a an}
  - {tag: V, classes: er ir, stem: stressed, endings: e en}
  - {tag: V, classes: ar, stem: stressed, endings: o as e en es, score: "0.3"}
  - {tag: V, classes: er ir, stem: stressed, endings: es, score: "0.5"}
  - {tag: V, classes: er ir, stem: stressed, unless: subjunctive, endings: o a an as, score: "0.3"}
  - {tag: V, classes: er ir, stem: subjunctive, only: subjunctive, endings: o a an as amos, score: "0.5"}
  - {tag: V, classes: ar, endings: amos emos é ó aste aron aba aban ábamos aré ará aremos arán aría arían ara aran ase asen áis}
  - {tag: V, classes: er ir, endings: emos imos ía ían íamos éis}
  - {tag: V, classes: er ir, stem: weak, unless: past jpast ypast, endings: í iste ió ieron iera ieran iese iesen}
  - {tag: V, classes: er ir, stem: past, only: past, endings: e o imos ieron iera ieran iese iesen}
  - {tag: V, classes: er ir, stem: jpast, only: jpast, endings: e o imos eron era eran ese}
  - {tag: V, classes: er ir, stem: ypast, only: ypast, endings: ó eron era eran ese}
  - {tag: V, classes: er, unless: future, endings: eré erá eremos erán ería erían}
  - {tag: V, classes: ir, unless: future, endings: iré irá iremos irán iría irían}
  - {tag: V, classes: er ir, stem: future, only: future, endings: é á ás emos án ía ías ían}
  - {tag: GER, classes: ar, endings: ando}
  - {tag: GER, classes: er ir, stem: weak, unless: ypast, endings: iendo}
  - {tag: GER, classes: er ir, stem: ypast, only: ypast, endings: endo}
  - {tag: PART, classes: ar, endings: ado/m/sg ada/f/sg ados/m/pl adas/f/pl}
  - {tag: PART, classes: er ir, endings: ido/m/sg ida/f/sg idos/m/pl idas/f/pl}
# For each conjugation: where a stem's last letter meets an ending's first, what that last letter becomes.
spelling-changes:
  ar: {ce: qu, ge: gu, ze: c}
  er: {ca: zc, co: zc, ga: j, go: j}
  ir: {ca: zc, co: zc, ga: j, go: j}

# Each preposition, with the verbs whose object it brings (after Hallebeek).
governed:
  a: acceder acostumbrar acudir adaptar afectar alcanzar aplicar aspirar asistir atender atribuir ayudar comenzar conducir
    contribuir corresponder deber dedicar destinar dirigir empezar equivaler invitar limitar llegar obligar oponer
    parecer pertenecer proceder recurrir reducir referir renunciar responder someter sumar sustituir tender trasladar unir
    volver
  de: abusar acordar acusar alejar carecer componer constar cuidar depender derivar desconfiar disfrutar disponer
    dudar encargar enterar gozar hablar informar jactar ocupar olvidar partir prescindir proceder provenir quejar
    retirar salir separar servir tratar
  en: basar centrar coincidir confiar consistir convertir creer desembocar dividir entrar especializar fijar incidir
    influir insistir integrar intervenir invertir participar pensar radicar residir tardar transformar
  con: acabar asociar casar chocar coincidir colaborar colindar comparar contar cumplir limitar lindar relacionar soñar
  por: abogar apostar caracterizar interesar luchar optar pasar preguntar preocupar sustituir velar
  sobre: informar influir tratar versar
  contra: chocar luchar protestar
  para: servir
# After a preposition these say when or how, so they are no verb's object: hablar de noche.
adverbial-nouns: noche día madrugada mañana tarde manera modo forma vez momento
# These prepositions go with the noun before them unless there is a reason. The others go with the verb.
prepositions-of-nouns: de sobre entre contra sin acerca_de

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
  acercar acompañar acostumbrar acusar adaptar administrar agregar alejar alimentar amenazar ampliar anular apuntar
  arreglar asegurar asesinar autorizar avanzar averiguar bastar bautizar cancelar caracterizar casar centrar cesar chocar
  circular cobrar colaborar comentar concentrar condenar confiar confirmar conformar conquistar contemplar contratar
  cortar criticar cuidar dañar debutar demandar denunciar descargar descartar destacar destinar detectar disfrutar
  disparar disputar dudar echar ejecutar elevar empujar encabezar encantar encargar enfrentar enterar equipar escapar
  especializar estimar estrenar exportar facilitar fallar figurar fijar finalizar garantizar gastar gestionar gozar
  grabar guardar heredar impulsar inaugurar incorporar incrementar ingresar inspirar integrar interpretar invitar jactar
  juntar levantar liberar llenar manejar marchar mezclar motivar mudar negociar notar obligar olvidar optar ordenar
  otorgar parar pelear pescar pintar planear plantear portar practicar precisar preocupar prestar procurar protagonizar
  protestar quejar quitar reclamar reflejar respetar restaurar saltar salvar seleccionar tardar tirar tramitar
  valorar variar velar vigilar vincular
  acertar:stressed=aciert almorzar:stressed=almuerz apostar:stressed=apuest comprobar:stressed=comprueb
  despertar:stressed=despiert enterrar:stressed=entierr manifestar:stressed=manifiest negar:stressed=nieg
  renovar:stressed=renuev sentar:stressed=sient sonar:stressed=suen soñar:stressed=sueñ
  acceder acoger agradecer amanecer atrever carecer ceder comer cometer convencer escoger esconder favorecer merecer meter
  obedecer padecer pretender prometer someter sorprender suspender temer
  ascender:stressed=asciend atender:stressed=atiend descender:stressed=desciend encender:stressed=enciend
  envolver:stressed=envuelv disolver:stressed=disuelv llover:stressed=lluev valer:future=valdr:subjunctive=valg
  detener:stressed=detien:past=detuv:future=detendr:subjunctive=deteng
  exponer:past=expus:future=expondr:subjunctive=expong imponer:past=impus:future=impondr:subjunctive=impong
  oponer:past=opus:future=opondr:subjunctive=opong atraer:jpast=atraj:subjunctive=atraig
  extraer:jpast=extraj:subjunctive=extraig intervenir:stressed=intervien:past=intervin:subjunctive=interveng
  acudir aludir aplaudir batir coincidir combatir confundir difundir distinguir fundir imprimir incidir insistir invadir
  partir percibir presidir prohibir repartir resistir resumir suprimir transcurrir
  atribuir:stressed=atribuy:ypast=atribuy concluir:stressed=concluy:ypast=concluy
  disminuir:stressed=disminuy:ypast=disminuy distribuir:stressed=distribuy:ypast=distribuy huir:stressed=huy:ypast=huy
  advertir:stressed=adviert:weak=advirt invertir:stressed=inviert:weak=invirt preferir:stressed=prefier:weak=prefir
  sentir:stressed=sient:weak=sint transferir:stressed=transfier:weak=transfir dormir:stressed=duerm:weak=durm
  competir:stressed=compit:weak=compit despedir:stressed=despid:weak=despid repetir:stressed=repit:weak=repit
  perseguir:stressed=persigu:weak=persigu vestir:stressed=vist:weak=vist rendir:stressed=rind:weak=rind
